package dev.forecheck.app.support;

import dev.forecheck.testing.HttpTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;

/** A test of both contexts together. It is left out of continuous testing, which would start a third application. */
@Tag("slow")
public abstract class ServiceTest extends HttpTest {
    protected Given given;

    @BeforeEach
    protected void prepareRecords() {
        given = new Given(api);
    }
}
