package dev.forecheck.validation.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.LocalValidator;
import dev.forecheck.validation.Lookups;
import dev.forecheck.validation.Violations;
import dev.forecheck.validation.internal.loading.Batcher;
import dev.forecheck.validation.internal.loading.CallerThread;
import dev.forecheck.validation.internal.loading.LoadContext;
import dev.forecheck.validation.internal.loading.Threads;
import dev.forecheck.validation.internal.model.Groups;
import dev.forecheck.validation.internal.model.Models;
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

/** One pass over a list of inputs: inspect, preload, judge, suggest. */
final class Run {
    /** A constraint that follows references without end would otherwise query without end. */
    private static final int MOST_ROUNDS = 32;

    final Engine engine;
    final RunOptions options;
    final Batcher batcher;
    final RunData data;

    private final Threads threads;
    private final LoadContext loading;
    private final RunWatchers.OfRun watchers;
    private final Set<Class<?>> createGroups;
    private final Set<Class<?>> updateGroups;
    private final List<CandidateCheck> checks = new ArrayList<>();
    private final Map<Integer, ValidatorWork<?>> validators = new LinkedHashMap<>();
    private final List<Object> validatedEntities = new ArrayList<>();
    private final Suggestions suggestions = new Suggestions();

    /** @param caller the thread that waits for the run, if one does */
    Run(Engine engine, RunOptions options, @Nullable CallerThread caller) {
        this.engine = engine;
        this.options = options;
        this.threads = new Threads(caller);
        this.watchers = engine.watchers.new OfRun();
        this.loading = new LoadContext(threads, watchers, validatedEntities);
        this.batcher = new Batcher(engine.sources, loading);
        this.data = new RunData(batcher, engine.models().keyed(), options.facts);
        this.createGroups = Groups.active(options.groups, false);
        this.updateGroups = Groups.active(options.groups, true);
    }

    Set<Class<?>> groups(boolean update) {
        return update ? updateGroups : createGroups;
    }

    Uni<List<Verdict>> of(List<Input> given, ObjIntConsumer<Verdict> acceptor) {
        Uni<List<Verdict>> run = threads.compute(
                        options.onWorker, () -> options.merge == null ? begin(given, options.replaced) : merge())
                .chain(work -> work)
                .chain(work ->
                        validators.isEmpty() ? batcher.together(work) : threads.onContext(batcher.together(work)))
                .chain(() -> threads.compute(options.onWorker, () -> judge(acceptor)))
                .chain(accepted -> accepted.size() == checks.size()
                        ? Uni.createFrom().item(complete(accepted))
                        : suggestions
                                .fetch(data, batcher, threads)
                                .chain(() -> threads.compute(options.onWorker, () -> complete(accepted))));
        return run.onItemOrFailure()
                .invoke((verdicts, failure) -> watchers.finished(options.label, given, verdicts, failure));
    }

    /** A patch has its input only once the stored record is loaded. */
    private Uni<List<Uni<?>>> merge() {
        Batcher own = new Batcher(engine.sources, loading);
        return requireNonNull(options.replaced)
                .apply(own)
                .invoke(this::noteIfEntity)
                .chain(stored -> requireNonNull(options.merge).apply(stored, own))
                .chain(input -> threads.compute(options.onWorker, () -> begin(List.of(input), null)))
                .chain(work -> work);
    }

    /**
     * Lists the inputs' objects, loads the records that they replace, and inspects them. The record that a parameter
     * names comes through a batcher of its own, so that it is not among what validators have found.
     */
    private Uni<List<Uni<?>>> begin(List<Input> inputs, @Nullable Function<Batcher, Uni<Object>> replaced) {
        for (Input input : inputs) {
            CandidateCheck check = new CandidateCheck(input, checks.size(), this);
            checks.add(check);
            check.visits().forEach(visit -> noteIfEntity(visit.value()));
        }
        boolean objectsReplace = false;
        for (CandidateCheck check : checks) {
            objectsReplace |= check.requestReplaced();
        }
        if (replaced == null && !objectsReplace) {
            return Uni.createFrom().item(inspect());
        }
        Uni<?> loaded = replaced == null
                ? Uni.createFrom().voidItem()
                : replaced.apply(new Batcher(engine.sources, loading)).invoke(stored -> {
                    noteIfEntity(stored);
                    checks.forEach(check -> check.replacing(stored));
                });
        return (objectsReplace ? loaded.chain(batcher::loadAhead) : loaded)
                .chain(() -> threads.compute(options.onWorker, this::inspect));
    }

    boolean isEntity(Object value) {
        return engine.models().entities().isEntity(value.getClass());
    }

    private void noteIfEntity(Object value) {
        if (isEntity(value)) {
            validatedEntities.add(value);
        }
    }

    private List<Uni<?>> inspect() {
        for (CandidateCheck check : checks) {
            check.begin();
            data.note(check);
            for (ObjectWalk.Visit visit : check.visits()) {
                for (Integer validator : visit.model().validators()) {
                    work(validator).inputs.add(visit.value());
                }
            }
        }
        List<Uni<?>> work = new ArrayList<>();
        work.add(settleConstraints(1));
        for (ValidatorWork<?> validator : validators.values()) {
            Uni<?> preloading = validator.preload(data);
            if (preloading != null) {
                work.add(preloading);
            }
        }
        return work;
    }

    private Uni<Boolean> settleConstraints(int round) {
        if (round > MOST_ROUNDS) {
            return Uni.createFrom()
                    .failure(new IllegalStateException(
                            "A constraint still wants data after " + MOST_ROUNDS + " rounds"));
        }
        return batcher.load(() -> checks.forEach(CandidateCheck::request)).chain(() -> {
            if (checks.stream().noneMatch(CandidateCheck::isWaiting)) {
                return Uni.createFrom().item(true);
            }
            return threads.compute(options.onWorker, this::repeatWaiting)
                    .chain(more -> more
                            ? settleConstraints(round + 1)
                            : Uni.createFrom().item(true));
        });
    }

    private boolean repeatWaiting() {
        boolean more = false;
        for (CandidateCheck check : checks) {
            more |= check.isWaiting() && check.repeat();
        }
        return more;
    }

    /** Returns the verdicts that are final; the other inputs may still get suggestions. */
    private Map<Integer, Verdict> judge(ObjIntConsumer<Verdict> acceptor) {
        Repeats repeats = new Repeats(options.sightings, checks.size());
        Map<Integer, Verdict> accepted = new HashMap<>();
        for (int index = 0; index < checks.size(); index++) {
            CandidateCheck check = checks.get(index);
            check.catchUp();
            for (ObjectWalk.Visit visit : check.visits()) {
                for (Integer validator : visit.model().validators()) {
                    work(validator).judge(visit.value(), new ObjectViolations(visit, check, data));
                }
            }
            check.judgeReferences(repeats, suggestions);
            if (check.findings().valid()) {
                check.accept();
                Verdict verdict = check.verdict();
                acceptor.accept(verdict, index);
                if (verdict.warnings().isEmpty()) {
                    accepted.put(index, verdict);
                }
            }
        }
        return accepted;
    }

    private List<Verdict> complete(Map<Integer, Verdict> accepted) {
        List<Verdict> verdicts = new ArrayList<>(checks.size());
        for (CandidateCheck check : checks) {
            Verdict known = accepted.get(verdicts.size());
            Verdict verdict = known != null ? known : check.verdict();
            verdicts.add(verdict);
            watchers.reported(verdict);
        }
        return verdicts;
    }

    private ValidatorWork<?> work(Integer validator) {
        ValidatorWork<?> work = validators.get(validator);
        if (work == null) {
            work = new ValidatorWork<>(engine.validators().get(validator));
            validators.put(validator, work);
        }
        return work;
    }

    /** A validator with its inputs and its data. */
    private static final class ValidatorWork<D> {
        private final AsyncValidator<Object, D> validator;
        private final List<Object> inputs = new ArrayList<>();
        private @Nullable D data;

        /** The cast is safe because {@link Models} hands a validator only objects of its type. */
        @SuppressWarnings("unchecked")
        ValidatorWork(AsyncValidator<?, D> validator) {
            this.validator = (AsyncValidator<Object, D>) validator;
        }

        /** Null if there is nothing to wait for, as for a {@link LocalValidator}. */
        @Nullable
        Uni<D> preload(Lookups lookups) {
            Uni<D> loading = validator.preload(Collections.unmodifiableList(inputs), lookups);
            if (loading instanceof UniCreateFromKnownItem<D> known) {
                known.subscribe().with(loaded -> data = loaded);
                return null;
            }
            return loading.invoke(loaded -> data = loaded);
        }

        @SuppressWarnings("NullAway") // a validator that preloads null gets its null back
        void judge(Object input, Violations violations) {
            validator.check(input, data, violations);
        }
    }
}
