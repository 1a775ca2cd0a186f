package dev.forecheck.validation.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.LocalValidator;
import dev.forecheck.validation.Lookups;
import dev.forecheck.validation.Violations;
import dev.forecheck.validation.internal.loading.CallerThread;
import dev.forecheck.validation.internal.loading.LoadContext;
import dev.forecheck.validation.internal.loading.LookupBatcher;
import dev.forecheck.validation.internal.loading.RunThreads;
import dev.forecheck.validation.internal.model.Groups;
import dev.forecheck.validation.internal.model.Models;
import dev.forecheck.validation.internal.references.DuplicateDetector;
import dev.forecheck.validation.internal.references.SuggestionCollector;
import dev.forecheck.validation.internal.traversal.ObjectWalk;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.operators.uni.builders.UniCreateFromKnownItem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One validation run, meaning one call of the engine for a list of inputs. It checks the constraints that need no data,
 * loads the data in batches, checks the remaining rules, and fetches "did you mean" suggestions.
 */
public final class Run {
    /**
     * The rounds of loading are limited, because a constraint that follows references endlessly would otherwise never
     * stop querying.
     */
    private static final int MAX_ROUNDS = 32;

    private final Engine engine;
    private final RunOptions options;
    private final LookupBatcher batcher;
    private final RunData data;

    private final RunThreads threads;
    private final LoadContext loadContext;
    private final RunObservers.RunRecorder recorder;
    private final Set<Class<?>> createGroups;
    private final Set<Class<?>> updateGroups;
    private final List<InputValidation> validations = new ArrayList<>();
    private final Map<Integer, ValidatorState<?>> validators = new LinkedHashMap<>();
    private final List<Object> validatedEntities = new ArrayList<>();
    private final SuggestionCollector suggestions = new SuggestionCollector();

    /**
     * Prepares a validation run with these options.
     *
     * @param caller the thread that waits for the run, or null if none does
     */
    Run(Engine engine, RunOptions options, @Nullable CallerThread caller) {
        this.engine = engine;
        this.options = options;
        this.threads = new RunThreads(caller);
        this.recorder = engine.observers().new RunRecorder();
        this.loadContext = new LoadContext(threads, recorder, validatedEntities);
        this.batcher = new LookupBatcher(engine.lookups(), loadContext);
        this.data = new RunData(batcher, engine.models().keyedTargets(), options.facts());
        this.createGroups = Groups.active(options.groups(), false);
        this.updateGroups = Groups.active(options.groups(), true);
    }

    public Engine engine() {
        return engine;
    }

    public RunOptions options() {
        return options;
    }

    public RunData data() {
        return data;
    }

    public LookupBatcher batcher() {
        return batcher;
    }

    Set<Class<?>> groups(boolean update) {
        return update ? updateGroups : createGroups;
    }

    Uni<List<ValidationResult>> execute(List<RunInput> given, ObjIntConsumer<ValidationResult> acceptor) {
        Uni<List<ValidationResult>> run = threads.compute(
                        options.onWorker(),
                        () -> options.patchMerge() == null ? begin(given, options.recordLoader()) : beginWithPatch())
                .chain(work -> work)
                .chain(work -> validators.isEmpty()
                        ? batcher.runTogether(work)
                        : threads.subscribeOnRequestContext(batcher.runTogether(work)))
                .chain(() -> threads.compute(options.onWorker(), () -> checkLoadedRules(acceptor)))
                .chain(accepted -> accepted.size() == validations.size()
                        ? Uni.createFrom().item(complete(accepted))
                        : suggestions
                                .fetch(data, batcher, threads)
                                .chain(() -> threads.compute(options.onWorker(), () -> complete(accepted))));
        return run.onItemOrFailure()
                .invoke((results, failure) -> recorder.finished(options.label(), given, results, failure));
    }

    /**
     * Starts the validation run for a patch, whose input exists only after the stored record has been loaded and merged
     * with it.
     */
    private Uni<List<Uni<?>>> beginWithPatch() {
        LookupBatcher own = new LookupBatcher(engine.lookups(), loadContext);
        return requireNonNull(options.recordLoader())
                .apply(own)
                .invoke(this::recordIfEntity)
                .chain(stored -> requireNonNull(options.patchMerge()).apply(stored, own))
                .chain(input -> threads.compute(options.onWorker(), () -> begin(List.of(input), null)))
                .chain(work -> work);
    }

    /**
     * Lists the inputs' objects, loads the stored records that they replace, and checks their constraints. The record
     * that a {@code @Replaces} parameter names is loaded through a separate {@code LookupBatcher}, so that it does not
     * appear among the values that validators have looked up.
     */
    private Uni<List<Uni<?>>> begin(List<RunInput> inputs, @Nullable Function<LookupBatcher, Uni<Object>> replaced) {
        for (RunInput input : inputs) {
            InputValidation validation = new InputValidation(input, validations.size(), this);
            validations.add(validation);
            validation.visits().forEach(visit -> recordIfEntity(visit.value()));
        }
        boolean objectsReplace = false;
        for (InputValidation validation : validations) {
            objectsReplace |= validation.requestReplacedRecords();
        }
        if (replaced == null && !objectsReplace) {
            return Uni.createFrom().item(validateAndPreload());
        }
        Uni<?> loaded = replaced == null
                ? Uni.createFrom().voidItem()
                : replaced.apply(new LookupBatcher(engine.lookups(), loadContext))
                        .invoke(stored -> {
                            recordIfEntity(stored);
                            validations.forEach(validation -> validation.setStoredRecord(stored));
                        });
        return (objectsReplace ? loaded.chain(batcher::loadRequestedNow) : loaded)
                .chain(() -> threads.compute(options.onWorker(), this::validateAndPreload));
    }

    public boolean isEntity(Object value) {
        return engine.models().entities().isEntity(value.getClass());
    }

    private void recordIfEntity(Object value) {
        if (isEntity(value)) {
            validatedEntities.add(value);
        }
    }

    private List<Uni<?>> validateAndPreload() {
        for (InputValidation validation : validations) {
            validation.validateConstraints();
            data.register(validation);
            for (ObjectWalk.Visit visit : validation.visits()) {
                for (Integer validator : visit.model().validatorIndexes()) {
                    stateOf(validator).inputs.add(visit.value());
                }
            }
        }
        List<Uni<?>> work = new ArrayList<>();
        work.add(loadConstraintKeys(1));
        for (ValidatorState<?> validator : validators.values()) {
            Uni<?> preloading = validator.preload(data);
            if (preloading != null) {
                work.add(preloading);
            }
        }
        return work;
    }

    private Uni<Boolean> loadConstraintKeys(int round) {
        if (round > MAX_ROUNDS) {
            return Uni.createFrom()
                    .failure(
                            new IllegalStateException("A constraint still wants data after " + MAX_ROUNDS + " rounds"));
        }
        return batcher.load(() -> validations.forEach(InputValidation::requestKeys))
                .chain(() -> {
                    if (validations.stream().noneMatch(InputValidation::isWaitingForKeys)) {
                        return Uni.createFrom().item(true);
                    }
                    return threads.compute(options.onWorker(), this::revalidateWaiting)
                            .chain(more -> more
                                    ? loadConstraintKeys(round + 1)
                                    : Uni.createFrom().item(true));
                });
    }

    private boolean revalidateWaiting() {
        boolean more = false;
        for (InputValidation validation : validations) {
            more |= validation.isWaitingForKeys() && validation.revalidate();
        }
        return more;
    }

    /**
     * Runs the validators and checks the references of each input with the loaded data. Returns the results that are
     * already final, by input index; the other inputs may still get suggestions.
     */
    private Map<Integer, ValidationResult> checkLoadedRules(ObjIntConsumer<ValidationResult> acceptor) {
        DuplicateDetector duplicates = new DuplicateDetector(options.sightings(), validations.size());
        Map<Integer, ValidationResult> accepted = new HashMap<>();
        for (int index = 0; index < validations.size(); index++) {
            InputValidation validation = validations.get(index);
            validation.revalidateIfAssumed();
            for (ObjectWalk.Visit visit : validation.visits()) {
                for (Integer validator : visit.model().validatorIndexes()) {
                    stateOf(validator).check(visit.value(), new ObjectViolations(visit, validation, data));
                }
            }
            validation.checkReferences(duplicates, suggestions);
            if (validation.violations().isValid()) {
                validation.runAcceptedActions();
                ValidationResult result = validation.result();
                acceptor.accept(result, index);
                if (result.warnings().isEmpty()) {
                    accepted.put(index, result);
                }
            }
        }
        return accepted;
    }

    private List<ValidationResult> complete(Map<Integer, ValidationResult> accepted) {
        List<ValidationResult> results = new ArrayList<>(validations.size());
        for (InputValidation validation : validations) {
            ValidationResult known = accepted.get(results.size());
            ValidationResult result = known != null ? known : validation.result();
            results.add(result);
            recorder.reported(result);
        }
        return results;
    }

    private ValidatorState<?> stateOf(Integer validator) {
        ValidatorState<?> state = validators.get(validator);
        if (state == null) {
            state = new ValidatorState<>(engine.validators().get(validator));
            validators.put(validator, state);
        }
        return state;
    }

    /** Holds one validator's inputs and preloaded data during a validation run. */
    private static final class ValidatorState<D> {
        private final AsyncValidator<Object, D> validator;
        private final List<Object> inputs = new ArrayList<>();
        private @Nullable D data;

        /**
         * The cast to a validator of objects is safe, because {@link Models} assigns a validator only objects of its
         * own type.
         */
        @SuppressWarnings("unchecked")
        ValidatorState(AsyncValidator<?, D> validator) {
            this.validator = (AsyncValidator<Object, D>) validator;
        }

        /**
         * Starts the validator's preloading. Returns null if there is nothing to wait for, as with a
         * {@link LocalValidator}.
         */
        @Nullable
        Uni<D> preload(Lookups lookups) {
            Uni<D> loading = validator.preload(Collections.unmodifiableList(inputs), lookups);
            if (loading instanceof UniCreateFromKnownItem<D> known) {
                known.subscribe().with(loaded -> data = loaded);
                return null;
            }
            return loading.invoke(loaded -> data = loaded);
        }

        // The data may be null here: a validator whose preload method produced null is given that null in its check.
        @SuppressWarnings("NullAway")
        void check(Object input, Violations violations) {
            validator.check(input, data, violations);
        }
    }
}
