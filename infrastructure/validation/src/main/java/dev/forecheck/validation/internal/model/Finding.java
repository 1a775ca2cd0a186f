package dev.forecheck.validation.internal.model;

import dev.forecheck.validation.Violation;
import org.jspecify.annotations.Nullable;

/**
 * A violation with its place, which it is told only when the report is made.
 *
 * @param cause null for what is wrong with the document, and not with the object that was made of it
 */
public record Finding(
        Violation violation, Place place, @Nullable Cause cause) {
    /** Bounds the answer to a hostile document; a full order with every field wrong stays below it. */
    public static final int MOST = 10_000;

    public Finding(Violation violation, Place place) {
        this(violation, place, null);
    }

    public Finding as(Violation changed) {
        return new Finding(changed, place, cause);
    }

    public Violation located() {
        return place.locate(violation);
    }
}
