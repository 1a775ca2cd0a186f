package dev.forecheck.validation;

import dev.forecheck.validation.internal.engine.ValidationResult;
import java.util.List;
import java.util.function.Supplier;

/** The result of validating one input. Its errors and warnings are in document order. */
public final class Report<T> implements Loaded {
    private final ValidationResult result;

    Report(ValidationResult result) {
        this.result = result;
    }

    public boolean valid() {
        return result.errors().isEmpty();
    }

    public List<Violation> errors() {
        return result.errors();
    }

    public List<Violation> warnings() {
        return result.warnings();
    }

    /** Returns the input if it is valid, and otherwise throws a {@link Problem} with status 422. */
    // The unchecked cast is safe, because a Report<T> is the result of validating a Candidate<T>.
    @SuppressWarnings("unchecked")
    public T orThrow() {
        return (T) result.orThrow();
    }

    @Override
    public <K, V> Found<K, V> found(Class<? extends Lookup<K, V>> lookup) {
        return result.loaded().found(lookup);
    }

    @Override
    public <R> R once(Object input, Class<R> kind, Supplier<R> work) {
        return result.loaded().once(input, kind, work);
    }

    @Override
    public <E extends KeyedEntity> Found<String, E> foundEntities(Class<E> entity) {
        return result.loaded().foundEntities(entity);
    }
}
