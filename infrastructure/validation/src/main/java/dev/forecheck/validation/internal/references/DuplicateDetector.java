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

/**
 * Finds duplicate values under {@code @Unique}: within one input, among the inputs of one validation run, and across
 * the runs to which the caller has given the same {@code Sightings}, the store of values already seen.
 */
public final class DuplicateDetector {
    private final Map<KeyReference.ComparisonKey, Integer> inThisRun = new HashMap<>();
    private final @Nullable Sightings earlierRuns;
    private final int inputCount;

    /**
     * This map holds the unique values seen so far in the current input. It is null if that input has no duplicates.
     */
    private @Nullable Map<KeyReference.ComparisonKey, ValuePosition> inThisInput;

    private int number;

    /**
     * Creates the duplicate detector for one validation run.
     *
     * @param inputCount the number of inputs in the run; with only one, no value needs to be remembered for a later
     *     input
     */
    public DuplicateDetector(@Nullable Sightings earlierRuns, int inputCount) {
        this.inputCount = inputCount;
        this.earlierRuns = earlierRuns;
    }

    /**
     * Moves on to the next input, and returns its {@code @Exists} and {@code @Unique} values in the order in which to
     * check them. Hibernate Validator keeps no order, which matters only for deciding which of two equal values is the
     * duplicate.
     *
     * @param keysDiffer whether each unique key was new to its lookup, so that only the database can find two of them
     *     equal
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

    /**
     * Remembers a unique value, and returns a {@code duplicate} error if it has been seen at another location, or else
     * null.
     */
    @Nullable
    Violation checkDuplicate(KeyReference reference) {
        ValuePosition earlier =
                inThisInput == null ? null : inThisInput.putIfAbsent(reference.comparisonKey(), reference.position());
        String pointer = earlier == null ? null : earlier.location().toString();
        // A constraint that is in two groups is evaluated twice at one location, which is not a duplicate.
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
