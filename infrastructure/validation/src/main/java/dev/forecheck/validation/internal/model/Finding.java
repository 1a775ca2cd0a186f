package dev.forecheck.validation.internal.model;

import dev.forecheck.validation.Violation;
import org.jspecify.annotations.Nullable;

/**
 * A violation with its place, which it is told only when the report is made.
 *
 * @param cause null for what is wrong with the document, and not with the object that was made of it
 */
public record Finding(
        Violation violation, Place location, @Nullable Cause details) {
    /** Bounds the answer to a hostile document; a full order with every field wrong stays below it. */
    public static final int MAX_PER_INPUT = 10_000;

    public Finding(Violation violation, Place location) {
        this(violation, location, null);
    }

    public Finding withViolation(Violation changed) {
        return new Finding(changed, location, details);
    }

    public Violation toViolation() {
        return location.applyTo(violation);
    }
}
