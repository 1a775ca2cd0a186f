package dev.forecheck.validation.internal.engine;

import dev.forecheck.validation.Sightings;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the unique values that an earlier input has had, in this run or in those that the caller remembers. */
final class Repeats {
    private final Map<Reference.Identity, Integer> inThisRun = new HashMap<>();
    private final @Nullable Sightings remembered;
    private final int inputs;

    /** @param inputs the number of inputs in the run; with only one, no value needs to be noted for a later one */
    Repeats(@Nullable Sightings remembered, int inputs) {
        this.inputs = inputs;
        this.remembered = remembered;
    }

    /** Notes the value, and returns the number of the first input that had it. */
    int first(Reference reference, int number) {
        if (remembered != null && reference.siblings() == null) {
            return remembered.first(reference.identity().spelledOut(), number);
        }
        return inputs == 1 ? number : inThisRun.computeIfAbsent(reference.identity(), any -> number);
    }
}
