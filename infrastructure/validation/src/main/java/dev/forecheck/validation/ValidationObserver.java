package dev.forecheck.validation;

import java.time.Duration;

/** A CDI bean that hears of the engine's work, for metrics. It must not block. */
public interface ValidationObserver {

    void lookedUp(String lookup, int keys, Duration time, boolean failed);

    void reported(Violation violation);
}
