package dev.forecheck.validation;

import dev.forecheck.validation.internal.engine.Engine;
import dev.forecheck.validation.internal.engine.RunOptions;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Set;

/**
 * Configures and starts a validation run. Get one from {@link ValidationEngine#validation}, set its options, and then
 * call {@code run} or {@code runAll}.
 */
public final class Validation {
    private final RunOptions options = new RunOptions();
    private final Engine engine;

    /** A callback that receives each valid input as soon as it is validated, before the next input is. */
    @FunctionalInterface
    public interface Acceptor<T> {
        void accepted(int index, Report<T> report);
    }

    Validation(Engine engine) {
        this.engine = engine;
    }

    /**
     * Activates these validation groups in addition to {@code Default}. {@link OnCreate} or {@link OnUpdate} is active
     * too, unless the given groups include one of the two.
     */
    public Validation groups(Class<?>... groups) {
        options.setGroups(groups);
        return this;
    }

    /** Adds an object that rules may read through {@link Facts}, such as the caller. */
    public Validation fact(Object fact) {
        options.addFact(fact);
        return this;
    }

    /** Makes the validation run report errors with these codes as warnings. */
    public Validation downgrading(Set<String> codes) {
        options.setDowngradedCodes(codes);
        return this;
    }

    /** Makes the validation run report every warning as an error. */
    public Validation strict() {
        options.treatWarningsAsErrors();
        return this;
    }

    /**
     * Makes {@code @Unique} find duplicates across all validation runs that share this store of values already seen,
     * such as the batches of one file. Give each candidate its own {@link Candidate#numbered number}, since a
     * {@code duplicate} error refers to the earlier input by that number.
     */
    public Validation remembering(Sightings sightings) {
        options.setSightings(sightings);
        return this;
    }

    /**
     * Validates on a worker thread, for lists that would occupy the event loop too long. No worker thread waits for a
     * lookup.
     */
    public Validation offEventLoop() {
        options.runOnWorker();
        return this;
    }

    public <T> Uni<Report<T>> run(Candidate<T> candidate) {
        return runAll(List.of(candidate)).map(reports -> reports.get(0));
    }

    /**
     * Validates all candidates and returns one report for each. The whole list takes the same number of lookup calls as
     * one candidate.
     */
    public <T> Uni<List<Report<T>>> runAll(List<Candidate<T>> candidates) {
        return runAll(candidates, (index, report) -> {});
    }

    public <T> Uni<List<Report<T>>> runAll(List<Candidate<T>> candidates, Acceptor<T> acceptor) {
        return engine.run(
                        candidates.stream().map(candidate -> candidate.input).toList(),
                        options,
                        (result, index) -> acceptor.accepted(index, new Report<>(result)))
                .map(results -> results.stream().map(Report<T>::new).toList());
    }
}
