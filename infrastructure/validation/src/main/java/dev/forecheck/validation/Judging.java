package dev.forecheck.validation;

import java.util.Optional;

/** Tells constraint validators, during one synchronous call of Hibernate Validator, on whose behalf they run. */
final class Judging {
    private static final ThreadLocal<Optional<Preloaded>> CURRENT = new ThreadLocal<>();

    private Judging() {}

    /** Empty when the engine has already accepted the values. */
    static Optional<Preloaded> current() {
        Optional<Preloaded> current = CURRENT.get();
        if (current == null) {
            throw new IllegalStateException("This model has a rule that needs preloaded data, which plain Bean"
                    + " Validation cannot judge. Annotate the method with @Validated or call ValidationEngine.");
        }
        return current;
    }

    static void begin(Optional<Preloaded> data) {
        CURRENT.set(data);
    }

    static void end() {
        CURRENT.remove();
    }
}
