package dev.forecheck.validation;

import io.smallrye.mutiny.Uni;
import java.util.List;

/**
 * A validation rule that needs data. A model may have any number of these CDI beans, and each is given every {@code T}
 * of a validation run, at any depth.
 *
 * @param <D> the preloaded data; it belongs to one run, so it may hold running totals
 */
public interface AsyncValidator<T, D> {

    /**
     * Loads the data that this validator needs for all its inputs. The engine calls it once in each run. Do all I/O
     * through {@code lookups}.
     */
    Uni<D> preload(List<T> inputs, Lookups lookups);

    /**
     * Checks one input against the preloaded data. The engine calls it for each input in order, including inputs that
     * have other errors, so any property may be null.
     */
    void check(T input, D data, Violations violations);
}
