package dev.forecheck.validation;

import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One pass over a list of inputs: inspect, preload, judge, suggest. */
final class Run<T> {
    /** A constraint that follows references without end would otherwise query without end. */
    private static final int MOST_ROUNDS = 32;

    final ValidationEngine engine;
    final Validation options;
    final Batcher batcher;
    final RunData preloaded;
    private final Threads threads = new Threads();
    private final Set<Class<?>> createGroups;
    private final List<Subject<T>> subjects = new ArrayList<>();
    private final IdentityHashMap<AsyncValidator<?, ?>, Check<?>> checks = new IdentityHashMap<>();
    private final List<Check<?>> checksInOrder = new ArrayList<>();
    private final Suggestions suggestions = new Suggestions();

    Run(ValidationEngine engine, Validation options) {
        this.engine = engine;
        this.options = options;
        this.batcher = new Batcher(engine::source, threads);
        this.preloaded = new RunData(batcher, options.facts);
        this.createGroups = Groups.initial(options.groups, false);
    }

    Set<Class<?>> groups(boolean update) {
        return update ? Groups.initial(options.groups, true) : createGroups;
    }

    Uni<List<Report<T>>> of(List<Candidate<T>> candidates, Validation.Acceptor<T> acceptor) {
        return threads.compute(options.onWorker, () -> inspect(candidates))
                .chain(batcher::together)
                .chain(() -> threads.compute(options.onWorker, () -> judge(acceptor)))
                .call(() -> suggestions.fetch(preloaded, threads))
                .chain(reports -> threads.compute(options.onWorker, () -> complete(reports)));
    }

    private List<Uni<?>> inspect(List<Candidate<T>> candidates) {
        for (Candidate<T> candidate : candidates) {
            Subject<T> subject = new Subject<>(candidate, subjects.size(), this);
            subjects.add(subject);
            subject.inspect();
            preloaded.note(subject);
            for (Node node : subject.nodes) {
                node.model()
                        .validators()
                        .forEach(validator -> check(validator).inputs.add(node.value()));
            }
        }
        List<Uni<?>> work = new ArrayList<>();
        work.add(settleConstraints(1));
        checksInOrder.forEach(check -> work.add(check.preload(preloaded)));
        return work;
    }

    private Uni<Boolean> settleConstraints(int round) {
        if (round > MOST_ROUNDS) {
            return Uni.createFrom()
                    .failure(new IllegalStateException(
                            "A constraint still wants data after " + MOST_ROUNDS + " rounds"));
        }
        return batcher.load(() -> subjects.forEach(Subject::request)).chain(() -> {
            boolean more = false;
            for (Subject<T> subject : subjects) {
                more |= subject.retry();
            }
            return more ? settleConstraints(round + 1) : Uni.createFrom().item(true);
        });
    }

    /** Returns the reports of the accepted inputs; the others may still get suggestions. */
    private Map<Integer, Report<T>> judge(Validation.Acceptor<T> acceptor) {
        Sightings sightings = options.sightings == null && subjects.size() > 1 ? new Sightings() : options.sightings;
        Map<Integer, Report<T>> accepted = new HashMap<>();
        for (int index = 0; index < subjects.size(); index++) {
            Subject<T> subject = subjects.get(index);
            for (Node node : subject.nodes) {
                for (AsyncValidator<?, ?> validator : node.model().validators()) {
                    check(validator).judge(node.value(), new NodeViolations(node, subject, engine.models, preloaded));
                }
            }
            subject.judgeReferences(sightings, suggestions);
            if (subject.findings.valid()) {
                subject.accept();
                Report<T> report = report(subject);
                acceptor.accepted(index, report);
                if (report.warnings().isEmpty()) {
                    accepted.put(index, report);
                }
            }
        }
        return accepted;
    }

    private List<Report<T>> complete(Map<Integer, Report<T>> accepted) {
        List<Report<T>> reports = new ArrayList<>(subjects.size());
        for (Subject<T> subject : subjects) {
            Report<T> report = accepted.get(reports.size());
            reports.add(report != null ? report : report(subject));
            for (Violation violation : subject.findings.all()) {
                engine.observers.forEach(observer -> observer.reported(violation));
            }
        }
        return reports;
    }

    private Report<T> report(Subject<T> subject) {
        return new Report<>(
                subject.candidate.value,
                DocumentOrder.sorted(subject.findings.all(), subject.candidate.document),
                batcher);
    }

    private Check<?> check(AsyncValidator<?, ?> validator) {
        return checks.computeIfAbsent(validator, any -> {
            Check<?> check = new Check<>(validator);
            checksInOrder.add(check);
            return check;
        });
    }

    /** A validator with its inputs and its data. */
    private static final class Check<D> {
        private final AsyncValidator<Object, D> validator;
        private final List<Object> inputs = new ArrayList<>();
        private @Nullable D data;

        /** The cast is safe because {@link Models} hands a validator only objects of its type. */
        @SuppressWarnings("unchecked")
        Check(AsyncValidator<?, D> validator) {
            this.validator = (AsyncValidator<Object, D>) validator;
        }

        Uni<D> preload(Lookups lookups) {
            return validator
                    .preload(Collections.unmodifiableList(inputs), lookups)
                    .invoke(loaded -> data = loaded);
        }

        @SuppressWarnings("NullAway") // a validator that preloads null gets its null back
        void judge(Object input, Violations violations) {
            validator.check(input, data, violations);
        }
    }
}
