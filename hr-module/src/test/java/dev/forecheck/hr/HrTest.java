package dev.forecheck.hr;

import dev.forecheck.testing.HttpTest;
import org.junit.jupiter.api.BeforeEach;

public abstract class HrTest extends HttpTest {
    protected Given given;

    @BeforeEach
    protected void prepareRecords() {
        given = new Given(api);
    }
}
