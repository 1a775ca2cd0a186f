package dev.forecheck.validation.internal.engine;

import dev.forecheck.validation.Sightings;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the unique values that an earlier input has had, in this run or in those that the caller remembers. */
final class Repeats {
    private final Map<Reference.Identity, Integer> inThisRun = new HashMap<>();
    private final @Nullable Sightings remembered;

    Repeats(@Nullable Sightings remembered) {
        this.remembered = remembered;
    }

    /** Notes the value, and returns the number of the first input that had it. */
    int first(Reference.Identity value, int number) {
        return remembered == null || value.siblings() != null
                ? inThisRun.computeIfAbsent(value, any -> number)
                : remembered.first(value.spelledOut(), number);
    }
}
