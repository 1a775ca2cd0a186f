package dev.forecheck.validation.internal.model;

import dev.forecheck.validation.Violation;

/** A violation with its place, which it is told only when the report is made. */
public record Finding(Violation violation, Place place) {
    /** Bounds the answer to a hostile document; a full order with every field wrong stays below it. */
    public static final int MOST = 10_000;

    public Violation located() {
        return place.locate(violation);
    }
}
