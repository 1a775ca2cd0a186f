package dev.forecheck.validation;

import dev.forecheck.validation.internal.binding.BindingResult;
import dev.forecheck.validation.internal.engine.RunInput;
import java.util.Optional;

/** One input of a run. */
public final class Candidate<T> {
    final RunInput input;

    Candidate(RunInput input) {
        this.input = input;
    }

    public static <T> Candidate<T> of(T value) {
        return new Candidate<>(RunInput.of(BindingResult.of(value)));
    }

    /** Empty if the JSON could not be bound at all. Values of the wrong type are null in it. */
    @SuppressWarnings("unchecked") // made of a T, or bound as one
    public Optional<T> value() {
        return Optional.ofNullable((T) input.binding().value());
    }

    /** Makes this an update of a stored record, given in the input's own shape. */
    public Candidate<T> replacing(T stored) {
        return new Candidate<>(input.replacing(stored));
    }

    /** How a later {@code duplicate} names this input; by default its index in the run. */
    public Candidate<T> numbered(int number) {
        return new Candidate<>(input.numbered(number));
    }

    /** Adds an error found beforehand. It counts as a failed local rule. */
    public Candidate<T> with(Violation violation) {
        return new Candidate<>(input.with(violation));
    }
}
