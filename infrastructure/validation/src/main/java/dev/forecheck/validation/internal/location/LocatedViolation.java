package dev.forecheck.validation.internal.location;

import dev.forecheck.validation.Violation;
import org.jspecify.annotations.Nullable;

/**
 * A violation with its place, which it is told only when the report is made.
 *
 * @param cause null for what is wrong with the document, and not with the object that was made of it
 */
public record LocatedViolation(
        Violation violation,
        DocumentLocation location,
        @Nullable ViolationDetails details) {
    /** Bounds the answer to a hostile document; a full order with every field wrong stays below it. */
    public static final int MAX_PER_INPUT = 10_000;

    public LocatedViolation(Violation violation, DocumentLocation location) {
        this(violation, location, null);
    }

    public LocatedViolation withViolation(Violation changed) {
        return new LocatedViolation(changed, location, details);
    }

    public Violation toViolation() {
        return location.applyTo(violation);
    }
}
