package dev.forecheck.validation;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.validation.internal.engine.Engine;
import dev.forecheck.validation.internal.engine.RunInput;
import io.quarkus.arc.Unremovable;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Validates any object or list of objects. Inject this bean, or use {@link ValidationKit} in a unit test. */
@Singleton
@Unremovable
public final class ValidationEngine {
    private final Engine engine;

    ValidationEngine(Engine engine) {
        this.engine = engine;
    }

    public <T> Uni<Report<T>> validate(T input) {
        return validation().run(Candidate.of(input));
    }

    public <T> Uni<List<Report<T>>> validateAll(List<T> inputs) {
        return validation().runAll(inputs.stream().map(Candidate::of).toList());
    }

    /** Returns a builder for a validation run with options. */
    public Validation validation() {
        return new Validation(engine);
    }

    /**
     * Binds as much of a JSON document as possible. Unknown members and values of the wrong type are reported as errors
     * when the candidate is validated. Do not change the document before then, because it may be bound a second time
     * to locate a violation.
     */
    public <T> Candidate<T> bind(JsonNode document, Class<T> type) {
        return new Candidate<>(RunInput.of(engine.binder().bind(document, type)));
    }

    /**
     * Throws if a rule of the model, at any depth, cannot work. Every model that a {@link Validated} method or an
     * {@link AsyncValidator} names is verified in this way at startup.
     */
    public void verify(Class<?> model) {
        engine.verify(mistakes -> mistakes.checkModel(model));
    }
}
