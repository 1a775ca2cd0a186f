package dev.forecheck.validation;

import io.smallrye.mutiny.Uni;
import java.util.List;

/**
 * A rule that needs data. Any number of these CDI beans may exist for a model; each is given every {@code T} of a
 * run, at any depth.
 *
 * @param <D> the preloaded data; it belongs to one run, so it may hold running totals
 */
public interface AsyncValidator<T, D> {

    /** Called once in a run. Do all I/O through {@code lookups}. */
    Uni<D> preload(List<T> inputs, Lookups lookups);

    /** Called for each input in order, also for those with other errors: any property may be null. */
    void check(T input, D data, Violations violations);
}
