package dev.forecheck.validation.internal.engine;

import dev.forecheck.validation.Sightings;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.model.Place;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the unique values that are repeated: within an input, in this run, or in the runs that the caller remembers. */
final class Repeats {
    private final Map<Reference.Identity, Integer> inThisRun = new HashMap<>();
    private final @Nullable Sightings remembered;
    private final int inputs;

    /** The earlier values of the current input, or null if it repeats none. */
    private @Nullable Map<Reference.Identity, Position> inThisInput;

    private int number;

    /** @param inputs the number of inputs in the run; with only one, no value needs to be noted for a later one */
    Repeats(@Nullable Sightings remembered, int inputs) {
        this.inputs = inputs;
        this.remembered = remembered;
    }

    /**
     * Turns to the next input, and returns its references in the order in which they are to be judged. Hibernate
     * Validator keeps no order, and that matters only for which of two equal values is the duplicate.
     *
     * @param keysDiffer whether each unique key was new to its lookup, so that only the database can call two of them equal
     */
    List<Reference> beginInput(List<Reference> all, boolean keysDiffer, int inputNumber) {
        Set<Reference.Identity> distinct = new HashSet<>();
        boolean mayRepeat = !keysDiffer
                || all.stream().anyMatch(reference -> reference.rule().unique() && reference.match() != null);
        boolean repeats = mayRepeat
                && all.stream().anyMatch(reference -> reference.rule().unique() && !distinct.add(reference.identity()));
        number = inputNumber;
        inThisInput = repeats ? new HashMap<>() : null;
        return repeats
                ? Place.inDocumentOrder(all, reference -> reference.position().place())
                : all;
    }

    /** Notes the value, and returns the error if it has been met at another place. */
    @Nullable
    Violation duplicate(Reference reference) {
        Position earlier =
                inThisInput == null ? null : inThisInput.putIfAbsent(reference.identity(), reference.position());
        String pointer = earlier == null ? null : earlier.place().toString();
        // A constraint in two groups is met twice at one place.
        if (pointer != null && !pointer.equals(reference.position().place().toString())) {
            return reference.violation("duplicate").variant("pointer").param("first", pointer);
        }
        int first = firstInput(reference);
        return first == number
                ? null
                : reference.violation("duplicate").variant("row").param("first", first);
    }

    private int firstInput(Reference reference) {
        if (remembered != null && reference.siblings() == null) {
            return remembered.first(reference.identity().spelledOut(), number);
        }
        return inputs == 1 ? number : inThisRun.computeIfAbsent(reference.identity(), any -> number);
    }
}
