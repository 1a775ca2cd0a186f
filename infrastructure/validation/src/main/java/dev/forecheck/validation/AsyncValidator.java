package dev.forecheck.validation;

import io.smallrye.mutiny.Uni;
import java.util.List;

/**
 * A validation rule that needs data. A model class may have any number of these CDI beans, and each is given every
 * {@code T} of a validation run, at any depth. A validation run is one call of the engine, for one input or a list of
 * inputs.
 *
 * @param <D> the preloaded data; it belongs to one run, so it may hold running totals
 */
public interface AsyncValidator<T, D> {

    /**
     * Loads the data that this validator needs for all its inputs. The engine calls it once in each validation run. Do
     * all I/O through {@code lookups}.
     */
    Uni<D> preload(List<T> inputs, Lookups lookups);

    /**
     * Checks one input against the preloaded data. The engine calls it for each input in order, including inputs that
     * have other errors, so any property may be null.
     */
    void check(T input, D data, Violations violations);
}
