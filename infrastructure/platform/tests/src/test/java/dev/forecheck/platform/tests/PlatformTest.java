package dev.forecheck.platform.tests;

import dev.forecheck.testing.HttpTest;
import java.time.Duration;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.BeforeEach;

/** The base of this module's tests. Those without a profile share one start of the application. */
public abstract class PlatformTest extends HttpTest {
    protected Given given;

    @BeforeEach
    protected void prepareRecords() {
        given = new Given(api);
        Awaitility.setDefaultPollDelay(Duration.ZERO);
        Awaitility.setDefaultPollInterval(Duration.ofMillis(10));
    }
}
