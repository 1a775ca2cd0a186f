package dev.forecheck.validation.internal.engine;

import dev.forecheck.validation.PreloadedConstraint;

/**
 * Represents a key that is needed but not loaded yet, and can request it. It is thrown to abort a
 * {@link PreloadedConstraint} that reads such a key.
 */
public final class KeyNotLoaded extends RuntimeException {
    private final transient Runnable request;

    public KeyNotLoaded(Runnable request) {
        super(null, null, false, false);
        this.request = request;
    }

    void request() {
        request.run();
    }
}
