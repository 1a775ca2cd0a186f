package dev.forecheck.validation.internal.engine;

import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.binding.Bound;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One input of a run.
 *
 * @param known errors that were found beforehand, and placed
 * @param number how a later duplicate names it; -1 for its index
 * @param creating whether it is certainly new, so that an id in it names no record of its own
 */
public record Input(
        Bound binding,
        List<Violation> priorErrors,
        @Nullable Object stored,
        int number,
        boolean creating) {
    public static Input of(Bound binding) {
        return new Input(binding, List.of(), null, -1, false);
    }

    public Input replacing(Object record) {
        return new Input(binding, priorErrors, record, number, creating);
    }

    public Input numbered(int newNumber) {
        return new Input(binding, priorErrors, stored, newNumber, creating);
    }

    public Input with(Violation error) {
        return new Input(
                binding, Stream.concat(priorErrors.stream(), Stream.of(error)).toList(), stored, number, creating);
    }
}
