package dev.forecheck.validation.internal.engine;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.ValidationEngine;
import dev.forecheck.validation.internal.binding.Binder;
import dev.forecheck.validation.internal.constraints.FastPathCheck;
import dev.forecheck.validation.internal.constraints.GraphValidator;
import dev.forecheck.validation.internal.loading.CallerThread;
import dev.forecheck.validation.internal.loading.LookupRegistry;
import dev.forecheck.validation.internal.messages.ConstraintMessages;
import dev.forecheck.validation.internal.mistakes.MistakeFinder;
import dev.forecheck.validation.internal.model.MethodCall;
import dev.forecheck.validation.internal.model.MethodDeclarations;
import dev.forecheck.validation.internal.model.Model;
import dev.forecheck.validation.internal.model.Models;
import dev.forecheck.validation.internal.rules.KeyedTargetResolver;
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

/**
 * Holds what all validation runs of an application share, and starts the runs. {@link ValidationEngine} is its public
 * API.
 */
public final class Engine {
    private final LookupRegistry lookups;
    private final RunObservers observers;
    private final ConstraintMessages messages;
    private final GraphValidator validator;
    private final Models models;
    private final List<AsyncValidator<?, ?>> validators;
    private final ObjectMapper mapper;
    private final Map<ObjectMapper, Binder> binders = new ConcurrentHashMap<>();
    private final Set<Class<?>> verifiedClasses = ConcurrentHashMap.newKeySet();
    private final Set<MethodDeclarations> verifiedMethods = ConcurrentHashMap.newKeySet();

    public Engine(
            ValidatorFactory factory,
            ObjectMapper mapper,
            LookupRegistry lookups,
            KeyedTargetResolver.TargetProvider targetProvider,
            List<AsyncValidator<?, ?>> validators,
            ConstraintMessages messages,
            RunObservers observers) {
        this.models = new Models(
                factory,
                mapper,
                validators.stream().<Class<?>>map(Object::getClass).toList(),
                targetProvider);
        this.validator = new GraphValidator(factory, models);
        this.mapper = mapper;
        this.lookups = lookups;
        this.validators = validators;
        this.messages = messages;
        this.observers = observers;
    }

    public GraphValidator validator() {
        return validator;
    }

    public ConstraintMessages messages() {
        return messages;
    }

    public LookupRegistry lookups() {
        return lookups;
    }

    public RunObservers observers() {
        return observers;
    }

    public Models models() {
        return models;
    }

    /** Returns the application's validators, in the order to which {@link Model#validatorIndexes} refers. */
    public List<AsyncValidator<?, ?>> validators() {
        return validators;
    }

    public ObjectMapper mapper() {
        return mapper;
    }

    public Binder binder() {
        return binder(mapper);
    }

    /** Returns the binder for this mapper, which is created once and never evicted. */
    public Binder binder(ObjectMapper other) {
        return binders.computeIfAbsent(other, Binder::new);
    }

    /** Runs a search for mistakes in validation rules, and throws if it finds any. */
    public void verify(Consumer<MistakeFinder> search) {
        MistakeFinder finder = new MistakeFinder(models, lookups, type -> List.of());
        search.accept(finder);
        finder.throwIfAny();
        verifiedClasses.addAll(finder.checkedClasses());
        verifiedMethods.addAll(finder.checkedMethods());
    }

    /**
     * Returns the model classes that have been verified. After startup, these are the models that the application uses.
     */
    public Set<Class<?>> verifiedClasses() {
        return verifiedClasses;
    }

    public Set<MethodDeclarations> verifiedMethods() {
        return verifiedMethods;
    }

    /**
     * Validates the inputs in one validation run, and returns one result for each.
     *
     * @param acceptor receives each valid input as soon as it is validated, before the next one is
     */
    public Uni<List<ValidationResult>> run(
            List<RunInput> inputs, RunOptions options, ObjIntConsumer<ValidationResult> acceptor) {
        return Uni.createFrom().deferred(() -> {
            if (options.caller() != null || !lookups.mayBlock() || !BlockingOperationControl.isBlockingAllowed()) {
                return new Run(this, options, options.caller()).execute(inputs, acceptor);
            }
            // The subscriber's thread waits for the validation run, because only it has the transaction that a blocking
            // lookup must join.
            CallerThread subscriber = new CallerThread();
            return Uni.createFrom()
                    .item(subscriber.await(new Run(this, options, subscriber).execute(inputs, acceptor)));
        });
    }

    public Uni<ValidationResult> run(RunInput input, RunOptions options) {
        return run(List.of(input), options, (result, index) -> {}).map(results -> results.get(0));
    }

    /**
     * Validates a method call on the current thread with Hibernate Validator alone, which saves setting up a validation
     * run with its lookups. Returns null unless the call has only constraints that need no data and meets them, and no
     * {@code RunListener} is registered.
     */
    public @Nullable ValidationResult tryFastPath(MethodCall call) {
        return observers.listeners().isEmpty() && FastPathCheck.passes(call, this)
                ? new ValidationResult(call, List.of(), List.of(), List.of(), new EmptyRunData(this))
                : null;
    }
}
