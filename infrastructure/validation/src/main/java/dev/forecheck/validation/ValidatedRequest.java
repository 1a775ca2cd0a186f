package dev.forecheck.validation;

import static java.util.Objects.requireNonNull;

import dev.forecheck.validation.internal.engine.Verdict;
import dev.forecheck.validation.internal.rest.RequestState;
import jakarta.enterprise.context.RequestScoped;
import java.util.List;

/** Inject this into a {@link Validated} endpoint to reuse what validation loaded. */
@RequestScoped
public class ValidatedRequest implements Loaded {
    private final RequestState state;

    ValidatedRequest(RequestState state) {
        this.state = state;
    }

    @Override
    public <K, V> Found<K, V> found(Class<? extends Lookup<K, V>> lookup) {
        return requireNonNull(state.verdict(), "No @Validated endpoint has run in this request")
                .loaded()
                .found(lookup);
    }

    public List<Violation> warnings() {
        Verdict verdict = state.verdict();
        return verdict == null ? List.of() : verdict.warnings();
    }
}
