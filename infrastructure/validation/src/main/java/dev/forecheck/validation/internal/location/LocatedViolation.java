package dev.forecheck.validation.internal.location;

import dev.forecheck.validation.Violation;
import org.jspecify.annotations.Nullable;

/**
 * A violation together with its location. The location is turned into the violation's JSON Pointer only when the report
 * is built.
 *
 * @param details null if the error is in the JSON document, and not in the object that was bound from it
 */
public record LocatedViolation(
        Violation violation,
        DocumentLocation location,
        @Nullable ViolationDetails details) {
    /**
     * This limit on the violations of one input bounds the response to a hostile document. A full order with every
     * field wrong stays below it.
     */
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
