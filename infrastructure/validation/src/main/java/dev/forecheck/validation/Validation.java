package dev.forecheck.validation;

import dev.forecheck.validation.internal.engine.Engine;
import dev.forecheck.validation.internal.engine.RunOptions;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Set;

/** The options of a run, from {@link ValidationEngine#validation}. Set them, then call {@code run} or {@code runAll}. */
public final class Validation {
    private final RunOptions options = new RunOptions();
    private final Engine engine;

    /** Hears of each valid input as soon as it is judged, before the next one is. */
    @FunctionalInterface
    public interface Acceptor<T> {
        void accepted(int index, Report<T> report);
    }

    Validation(Engine engine) {
        this.engine = engine;
    }

    /** Groups beside {@code Default}, and beside {@link OnCreate} or {@link OnUpdate} unless one is named. */
    public Validation groups(Class<?>... groups) {
        options.setGroups(groups);
        return this;
    }

    /** Something that rules may read through {@link Facts}, such as the caller. */
    public Validation fact(Object fact) {
        options.addFact(fact);
        return this;
    }

    /** Reports errors with these codes as warnings. */
    public Validation downgrading(Set<String> codes) {
        options.setDowngradedCodes(codes);
        return this;
    }

    /** Reports every warning as an error. */
    public Validation strict() {
        options.treatWarningsAsErrors();
        return this;
    }

    /** Finds duplicates across runs. Give each candidate its own {@link Candidate#numbered number}. */
    public Validation remembering(Sightings sightings) {
        options.setSightings(sightings);
        return this;
    }

    /** Judges on a worker thread, for lists that would hold the event loop too long. No worker waits for a lookup. */
    public Validation offEventLoop() {
        options.runOnWorker();
        return this;
    }

    public <T> Uni<Report<T>> run(Candidate<T> candidate) {
        return runAll(List.of(candidate)).map(reports -> reports.get(0));
    }

    /** One report for each candidate, for the same number of lookups as one candidate needs. */
    public <T> Uni<List<Report<T>>> runAll(List<Candidate<T>> candidates) {
        return runAll(candidates, (index, report) -> {});
    }

    public <T> Uni<List<Report<T>>> runAll(List<Candidate<T>> candidates, Acceptor<T> acceptor) {
        return engine.run(
                        candidates.stream().map(candidate -> candidate.input).toList(),
                        options,
                        (verdict, index) -> acceptor.accepted(index, new Report<>(verdict)))
                .map(verdicts -> verdicts.stream().map(Report<T>::new).toList());
    }
}
