package dev.forecheck.validation;

import dev.forecheck.validation.internal.binding.BindingResult;
import dev.forecheck.validation.internal.engine.RunInput;
import java.util.Optional;

/**
 * One input of a validation run, together with what the caller knows about it, such as the stored record that it
 * replaces.
 */
public final class Candidate<T> {
    final RunInput input;

    Candidate(RunInput input) {
        this.input = input;
    }

    public static <T> Candidate<T> of(T value) {
        return new Candidate<>(RunInput.of(BindingResult.of(value)));
    }

    /**
     * Returns the input object, or nothing if its JSON could not be bound at all. Properties whose JSON values had the
     * wrong type are null in the object.
     */
    // The unchecked cast is safe, because the input was either given as a T or bound from JSON as a T.
    @SuppressWarnings("unchecked")
    public Optional<T> value() {
        return Optional.ofNullable((T) input.binding().value());
    }

    /**
     * Returns a copy of this candidate that is validated as an update of the stored record, which is given in the
     * input's own type.
     */
    public Candidate<T> replacing(T stored) {
        return new Candidate<>(input.replacing(stored));
    }

    /**
     * Returns a copy of this candidate with the number by which a later {@code duplicate} error refers to it. The
     * default is the candidate's index in the validation run.
     */
    public Candidate<T> numbered(int number) {
        return new Candidate<>(input.numbered(number));
    }

    /**
     * Returns a copy of this candidate with an error that was found before validation. The error counts as a failed
     * local rule (one that needs no stored data), so the value is not looked up and gets no further violations.
     */
    public Candidate<T> with(Violation violation) {
        return new Candidate<>(input.with(violation));
    }
}
