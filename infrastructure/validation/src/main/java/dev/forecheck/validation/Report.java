package dev.forecheck.validation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The verdict on one input. Violations are in document order. */
public final class Report<T> implements Loaded {
    private final @Nullable T value;
    private final List<Violation> errors;
    private final List<Violation> warnings;
    private final Batcher batcher;

    Report(@Nullable T value, List<Violation> violations, Batcher batcher) {
        this.value = value;
        this.errors = violations.stream().filter(v -> !v.isWarning()).toList();
        this.warnings = violations.stream().filter(Violation::isWarning).toList();
        this.batcher = batcher;
    }

    public boolean valid() {
        return errors.isEmpty();
    }

    public List<Violation> errors() {
        return errors;
    }

    public List<Violation> warnings() {
        return warnings;
    }

    /** The input if it is valid; otherwise throws the 422. */
    public T orThrow() {
        if (value == null || !valid()) {
            throw Problem.invalid(errors, warnings);
        }
        return value;
    }

    @Override
    public <K, V> Found<K, V> found(Class<? extends Lookup<K, V>> lookup) {
        return batcher.memo(lookup);
    }
}
