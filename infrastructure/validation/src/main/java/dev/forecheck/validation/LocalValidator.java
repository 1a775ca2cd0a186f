package dev.forecheck.validation;

import io.smallrye.mutiny.Uni;
import java.util.List;

/** A validation rule that needs no stored data, such as one that compares two fields. */
public interface LocalValidator<T> extends AsyncValidator<T, Boolean> {

    void check(T input, Violations violations);

    @Override
    default Uni<Boolean> preload(List<T> inputs, Lookups lookups) {
        return Uni.createFrom().item(true);
    }

    @Override
    default void check(T input, Boolean nothing, Violations violations) {
        check(input, violations);
    }
}
