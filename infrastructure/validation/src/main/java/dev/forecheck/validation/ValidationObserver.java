package dev.forecheck.validation;

import java.time.Duration;

/**
 * A CDI bean that is notified of each lookup call and each violation, for example to record metrics. It must not block.
 */
public interface ValidationObserver {

    void lookedUp(String lookup, int keys, Duration time, boolean failed);

    void reported(Violation violation);
}
