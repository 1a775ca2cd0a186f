package dev.forecheck.validation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.smallrye.mutiny.Uni;
import jakarta.validation.ValidatorFactory;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Validates any object or list of objects. Inject it, or use {@link ValidationKit} in a unit test. */
public final class ValidationEngine {
    final Models models;
    final LocalRules localRules;
    final List<ValidationObserver> observers;
    private final Binder binder;
    private final Function<Class<?>, List<Lookup<?, ?>>> lookups;
    private final Map<Class<?>, LookupSource<?, ?>> sources = new ConcurrentHashMap<>();

    ValidationEngine(
            ValidatorFactory factory,
            ObjectMapper mapper,
            Function<Class<?>, List<Lookup<?, ?>>> lookups,
            List<AsyncValidator<?, ?>> validators,
            List<ValidationObserver> observers) {
        this.models = new Models(factory.getValidator(), mapper, validators);
        this.localRules = new LocalRules(factory, models);
        this.binder = new Binder(mapper);
        this.lookups = lookups;
        this.observers = observers;
    }

    public <T> Uni<Report<T>> validate(T input) {
        return validation().run(Candidate.of(input));
    }

    public <T> Uni<List<Report<T>>> validateAll(List<T> inputs) {
        return validation().runAll(inputs.stream().map(Candidate::of).toList());
    }

    /** Begins a run with options. */
    public Validation validation() {
        return new Validation(this);
    }

    /** Binds all that can be bound. Unknown members and values of the wrong type become errors of the run. */
    public <T> Candidate<T> bind(JsonNode document, Class<T> type) {
        return binder.bind(document, type);
    }

    /**
     * Throws if a rule of the model, at any depth, cannot work. Start-up does this for every model that a
     * {@link Validated} method or an {@link AsyncValidator} names.
     */
    public void verify(Class<?> model) {
        Mistakes mistakes = new Mistakes(this);
        mistakes.inModel(models.ofClass(model));
        mistakes.throwIfAny();
    }

    Binder binder() {
        return binder;
    }

    List<Lookup<?, ?>> beansOf(Class<?> lookup) {
        return lookups.apply(lookup);
    }

    LookupSource<?, ?> source(Class<?> lookup) {
        return sources.computeIfAbsent(lookup, type -> {
            List<Lookup<?, ?>> beans = beansOf(type);
            if (beans.size() != 1) {
                throw new IllegalStateException(type.getName() + " must be exactly one bean, but is " + beans.size());
            }
            return new LookupSource<>(type.getSimpleName(), beans.get(0), observers);
        });
    }
}
