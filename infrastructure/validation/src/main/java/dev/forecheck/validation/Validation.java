package dev.forecheck.validation;

import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The options of a run, from {@link ValidationEngine#validation}. Set them, then call {@code run} or {@code runAll}. */
public final class Validation {
    final List<Object> facts = new ArrayList<>();
    Set<Class<?>> groups = Set.of();
    Set<String> downgraded = Set.of();

    @Nullable
    Sightings sightings;

    boolean onWorker;
    private final ValidationEngine engine;

    /** Hears of each valid input as soon as it is judged, before the next one is. */
    @FunctionalInterface
    public interface Acceptor<T> {
        void accepted(int index, Report<T> report);
    }

    Validation(ValidationEngine engine) {
        this.engine = engine;
    }

    /** Groups beside {@code Default}, and beside {@link OnCreate} or {@link OnUpdate} unless one is named. */
    public Validation groups(Class<?>... groups) {
        this.groups = Set.copyOf(Arrays.asList(groups));
        return this;
    }

    /** Something that rules may read through {@link Facts}, such as the caller. */
    public Validation fact(Object fact) {
        facts.add(fact);
        return this;
    }

    /** Reports errors with these codes as warnings. */
    public Validation downgrading(Set<String> codes) {
        this.downgraded = Set.copyOf(codes);
        return this;
    }

    /** Finds duplicates across runs. Give each candidate its own {@link Candidate#numbered number}. */
    public Validation remembering(Sightings sightings) {
        this.sightings = sightings;
        return this;
    }

    /** Judges on a worker thread, for lists that would hold the event loop too long. No worker waits for a lookup. */
    public Validation offEventLoop() {
        this.onWorker = true;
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
        return Uni.createFrom().deferred(() -> new Run<T>(engine, this).of(candidates, acceptor));
    }
}
