package dev.forecheck.validation;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One input of a run. */
public final class Candidate<T> {
    final @Nullable T value;
    final @Nullable JsonNode document;
    final List<Violation> known;
    final @Nullable Object stored;
    final int number;

    Candidate(
            @Nullable T value,
            @Nullable JsonNode document,
            List<Violation> known,
            @Nullable Object stored,
            int number) {
        this.value = value;
        this.document = document;
        this.known = known;
        this.stored = stored;
        this.number = number;
    }

    public static <T> Candidate<T> of(T value) {
        return new Candidate<>(value, null, List.of(), null, -1);
    }

    /** Empty if the JSON could not be bound at all. Values of the wrong type are null in it. */
    public Optional<T> value() {
        return Optional.ofNullable(value);
    }

    /** Makes this an update of a stored record, given in the input's own shape. */
    public Candidate<T> replacing(T stored) {
        return new Candidate<>(value, document, known, stored, number);
    }

    /** How a later {@code duplicate} names this input; by default its index in the run. */
    public Candidate<T> numbered(int number) {
        return new Candidate<>(value, document, known, stored, number);
    }

    /** Adds an error found beforehand. It counts as a failed local rule. */
    public Candidate<T> with(Violation violation) {
        List<Violation> more = new ArrayList<>(known);
        more.add(violation);
        return new Candidate<>(value, document, more, stored, number);
    }
}
