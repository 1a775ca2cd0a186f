package dev.forecheck.validation.internal.engine;

import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.binding.BindingResult;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One input of a validation run, as the engine sees it.
 *
 * @param priorErrors errors that were found before the run, and that already have their locations
 * @param number the number by which a later duplicate refers to this input, or -1 for its index
 * @param creating whether the input is certainly new, so that an id in it does not name its own stored record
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
