package dev.forecheck.validation.internal.engine;

import dev.forecheck.validation.PreloadedConstraint;

/** Unwinds a {@link PreloadedConstraint} that asked for a key ahead of its loading. */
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
