package dev.forecheck.validation.internal.engine;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.ValidationEngine;
import dev.forecheck.validation.internal.binding.Binder;
import dev.forecheck.validation.internal.loading.CallerThread;
import dev.forecheck.validation.internal.loading.LookupSources;
import dev.forecheck.validation.internal.model.Declarations;
import dev.forecheck.validation.internal.model.KeyedTargets;
import dev.forecheck.validation.internal.model.MethodCall;
import dev.forecheck.validation.internal.model.Mistakes;
import dev.forecheck.validation.internal.model.Model;
import dev.forecheck.validation.internal.model.Models;
import io.quarkus.runtime.BlockingOperationControl;
import io.smallrye.mutiny.Uni;
import jakarta.validation.ValidatorFactory;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** What all runs of an application share. {@link ValidationEngine} is its public face. */
public final class Engine {
    final LookupSources lookups;
    final RunWatchers observers;
    final ConstraintMessages messages;
    final GraphValidator validator;
    private final Models models;
    private final List<AsyncValidator<?, ?>> validators;
    private final ObjectMapper mapper;
    private final Map<ObjectMapper, Binder> binders = new ConcurrentHashMap<>();
    private final Set<Class<?>> verifiedClasses = ConcurrentHashMap.newKeySet();
    private final Set<Declarations> verifiedMethods = ConcurrentHashMap.newKeySet();

    public Engine(
            ValidatorFactory factory,
            ObjectMapper mapper,
            LookupSources lookups,
            KeyedTargets.Source keyed,
            List<AsyncValidator<?, ?>> validators,
            ConstraintMessages messages,
            RunWatchers observers) {
        this.models = new Models(
                factory,
                mapper,
                validators.stream().<Class<?>>map(Object::getClass).toList(),
                keyed);
        this.validator = new GraphValidator(factory, models);
        this.mapper = mapper;
        this.lookups = lookups;
        this.validators = validators;
        this.messages = messages;
        this.observers = observers;
    }

    public Models models() {
        return models;
    }

    /** In the order that {@link Model#validators} refers to. */
    public List<AsyncValidator<?, ?>> validators() {
        return validators;
    }

    public ObjectMapper mapper() {
        return mapper;
    }

    public Binder binder() {
        return binder(mapper);
    }

    /** Each mapper's binder is kept for good. */
    public Binder binder(ObjectMapper other) {
        return binders.computeIfAbsent(other, Binder::new);
    }

    /** Throws if the search finds a mistake. */
    public void verify(Consumer<Mistakes> search) {
        Mistakes finder = new Mistakes(models, lookups, type -> List.of());
        search.accept(finder);
        finder.throwIfAny();
        verifiedClasses.addAll(finder.checkedClasses());
        verifiedMethods.addAll(finder.checkedMethods());
    }

    /** The models that have been verified, which after the start are those that the application uses. */
    public Set<Class<?>> verifiedClasses() {
        return verifiedClasses;
    }

    public Set<Declarations> verifiedMethods() {
        return verifiedMethods;
    }

    /** @param acceptor hears of each valid input as soon as it is judged, before the next one is */
    public Uni<List<Verdict>> run(List<Input> inputs, RunOptions options, ObjIntConsumer<Verdict> acceptor) {
        return Uni.createFrom().deferred(() -> {
            if (options.caller != null || !lookups.mayBlock() || !BlockingOperationControl.isBlockingAllowed()) {
                return new Run(this, options, options.caller).execute(inputs, acceptor);
            }
            // Only the subscriber's own thread has its transaction, which a blocking lookup must join.
            CallerThread subscriber = new CallerThread();
            return Uni.createFrom()
                    .item(subscriber.await(new Run(this, options, subscriber).execute(inputs, acceptor)));
        });
    }

    public Uni<Verdict> run(Input input, RunOptions options) {
        return run(List.of(input), options, (result, index) -> {}).map(results -> results.get(0));
    }

    /** Judges on the current thread. Null unless the call has only stock constraints and meets them, and nobody lists runs. */
    public @Nullable Verdict tryFastPath(MethodCall call) {
        return observers.listeners().isEmpty() && QuickCheck.passes(call, this)
                ? new Verdict(call, List.of(), List.of(), List.of(), new NothingLoaded(this))
                : null;
    }
}
