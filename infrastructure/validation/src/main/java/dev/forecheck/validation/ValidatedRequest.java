package dev.forecheck.validation;

import static java.util.Objects.requireNonNull;

import dev.forecheck.validation.internal.engine.ValidationResult;
import dev.forecheck.validation.internal.rest.RequestState;
import jakarta.enterprise.context.RequestScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Gives a {@link Validated} endpoint the data that validation has loaded and the warnings that it has found. Inject
 * this bean to avoid loading the same rows again.
 */
@RequestScoped
public class ValidatedRequest implements Loaded {
    private final RequestState state;
    private final List<Violation> addedWarnings = new ArrayList<>();

    ValidatedRequest(RequestState state) {
        this.state = state;
    }

    @Override
    public <K, V> Found<K, V> found(Class<? extends Lookup<K, V>> lookup) {
        return loaded().found(lookup);
    }

    @Override
    public <E extends KeyedEntity> Found<String, E> foundEntities(Class<E> entity) {
        return loaded().foundEntities(entity);
    }

    public List<Violation> warnings() {
        ValidationResult result = state.result();
        return Stream.concat(result == null ? Stream.empty() : result.warnings().stream(), addedWarnings.stream())
                .toList();
    }

    /** Adds a warning to the response, unless the response already has one with the same code at the same location. */
    public void warn(Violation warning) {
        if (warnings().stream().noneMatch(known -> known.toString().equals(warning.toString()))) {
            addedWarnings.add(warning);
        }
    }

    private Loaded loaded() {
        return requireNonNull(state.result(), "No @Validated endpoint has run in this request")
                .loaded();
    }
}
