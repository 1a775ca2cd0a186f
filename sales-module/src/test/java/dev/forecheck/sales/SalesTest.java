package dev.forecheck.sales;

import dev.forecheck.testing.HttpTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.BeforeEach;

public abstract class SalesTest extends HttpTest {
    protected Given given;

    @Inject
    protected Reps reps;

    @BeforeEach
    protected void prepareRecords() {
        given = new Given(api);
    }
}
