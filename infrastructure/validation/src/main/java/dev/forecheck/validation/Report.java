package dev.forecheck.validation;

import dev.forecheck.validation.internal.engine.Verdict;
import java.util.List;
import java.util.function.Supplier;

/** The verdict on one input. Violations are in document order. */
public final class Report<T> implements Loaded {
    private final Verdict verdict;

    Report(Verdict verdict) {
        this.verdict = verdict;
    }

    public boolean valid() {
        return verdict.errors().isEmpty();
    }

    public List<Violation> errors() {
        return verdict.errors();
    }

    public List<Violation> warnings() {
        return verdict.warnings();
    }

    /** The input if it is valid; otherwise throws the 422. */
    @SuppressWarnings("unchecked") // the value of a Candidate<T>
    public T orThrow() {
        return (T) verdict.orThrow();
    }

    @Override
    public <K, V> Found<K, V> found(Class<? extends Lookup<K, V>> lookup) {
        return verdict.loaded().found(lookup);
    }

    @Override
    public <R> R once(Object input, Class<R> kind, Supplier<R> work) {
        return verdict.loaded().once(input, kind, work);
    }

    @Override
    public <E extends KeyedEntity> Found<String, E> foundEntities(Class<E> entity) {
        return verdict.loaded().foundEntities(entity);
    }
}
