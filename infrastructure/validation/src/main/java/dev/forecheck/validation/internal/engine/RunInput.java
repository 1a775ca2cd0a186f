package dev.forecheck.validation.internal.engine;

import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.binding.BindingResult;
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
public record RunInput(
        BindingResult binding,
        List<Violation> priorErrors,
        @Nullable Object stored,
        int number,
        boolean creating) {
    public static RunInput of(BindingResult binding) {
        return new RunInput(binding, List.of(), null, -1, false);
    }

    public RunInput replacing(Object record) {
        return new RunInput(binding, priorErrors, record, number, creating);
    }

    public RunInput numbered(int newNumber) {
        return new RunInput(binding, priorErrors, stored, newNumber, creating);
    }

    public RunInput with(Violation error) {
        return new RunInput(
                binding, Stream.concat(priorErrors.stream(), Stream.of(error)).toList(), stored, number, creating);
    }
}
