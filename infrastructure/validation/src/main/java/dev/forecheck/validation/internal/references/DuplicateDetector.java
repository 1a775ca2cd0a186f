package dev.forecheck.validation.internal.references;

import dev.forecheck.validation.Sightings;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.location.DocumentLocation;
import dev.forecheck.validation.internal.traversal.ValuePosition;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the unique values that are repeated: within an input, in this run, or in the runs that the caller remembers. */
public final class DuplicateDetector {
    private final Map<KeyReference.ComparisonKey, Integer> inThisRun = new HashMap<>();
    private final @Nullable Sightings earlierRuns;
    private final int inputCount;

    /** The earlier values of the current input, or null if it repeats none. */
    private @Nullable Map<KeyReference.ComparisonKey, ValuePosition> inThisInput;

    private int number;

    /** @param inputs the number of inputs in the run; with only one, no value needs to be noted for a later one */
    public DuplicateDetector(@Nullable Sightings earlierRuns, int inputCount) {
        this.inputCount = inputCount;
        this.earlierRuns = earlierRuns;
    }

    /**
     * Turns to the next input, and returns its references in the order in which they are to be judged. Hibernate
     * Validator keeps no order, and that matters only for which of two equal values is the duplicate.
     *
     * @param keysDiffer whether each unique key was new to its lookup, so that only the database can call two of them equal
     */
    List<KeyReference> beginInput(List<KeyReference> all, boolean keysDiffer, int inputNumber) {
        Set<KeyReference.ComparisonKey> distinct = new HashSet<>();
        boolean mayRepeat = !keysDiffer
                || all.stream().anyMatch(reference -> reference.rule().unique() && reference.match() != null);
        boolean hasDuplicates = mayRepeat
                && all.stream()
                        .anyMatch(reference -> reference.rule().unique() && !distinct.add(reference.comparisonKey()));
        number = inputNumber;
        inThisInput = hasDuplicates ? new HashMap<>() : null;
        return hasDuplicates
                ? DocumentLocation.inDocumentOrder(
                        all, reference -> reference.position().location())
                : all;
    }

    /** Notes the value, and returns the error if it has been met at another place. */
    @Nullable
    Violation checkDuplicate(KeyReference reference) {
        ValuePosition earlier =
                inThisInput == null ? null : inThisInput.putIfAbsent(reference.comparisonKey(), reference.position());
        String pointer = earlier == null ? null : earlier.location().toString();
        // A constraint in two groups is met twice at one place.
        if (pointer != null && !pointer.equals(reference.position().location().toString())) {
            return reference.violation("duplicate").variant("pointer").param("first", pointer);
        }
        int first = firstInput(reference);
        return first == number
                ? null
                : reference.violation("duplicate").variant("row").param("first", first);
    }

    private int firstInput(KeyReference reference) {
        if (earlierRuns != null && reference.scopeOwner() == null) {
            return earlierRuns.first(reference.comparisonKey().asText(), number);
        }
        return inputCount == 1 ? number : inThisRun.computeIfAbsent(reference.comparisonKey(), any -> number);
    }
}
