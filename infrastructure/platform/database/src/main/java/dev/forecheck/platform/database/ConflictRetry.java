package dev.forecheck.platform.database;

import static java.util.Objects.requireNonNull;

import dev.forecheck.validation.Problem;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Repeats a write that met a constraint, for as long as that can be a lost race. */
final class ConflictRetry {
    private static final int MOST_ATTEMPTS = 6;

    /** The constraints that a rule has been seen to explain. Only they can be lost to a rival twice in a row. */
    private final Set<String> explained = ConcurrentHashMap.newKeySet();

    /** Where the whole transaction is being repeated, a savepoint would be a statement in vain. */
    <T> Uni<T> inside(UnitOfWork work, Supplier<Uni<T>> attempt) {
        return request().getLocal(this) != null
                ? attempt.get()
                : work.flush().chain(() -> repeating(() -> work.savepoint(attempt)));
    }

    <T> Uni<T> repeating(Supplier<Uni<T>> attempt) {
        Context request = request();
        request.putLocal(this, true);
        List<String> met = new ArrayList<>();
        return Uni.createFrom()
                .<T>deferred(attempt::get)
                .onFailure(Conflict.class)
                .retry()
                .until(conflict -> mayBeRace(((Conflict) conflict).constraint(), met))
                .onItemOrFailure()
                .invoke((result, failure) -> {
                    request.removeLocal(this);
                    if (!(failure instanceof Conflict)) {
                        explained.addAll(met);
                    }
                })
                .onFailure(Conflict.class)
                .transform(conflict -> isExplained(conflict.constraint())
                        ? Problem.unavailable(conflict)
                        : new IllegalStateException(
                                "A write passed every rule and broke " + conflict.constraint()
                                        + ". Add a rule that refuses the same records.",
                                conflict));
    }

    private boolean mayBeRace(String constraint, List<String> met) {
        boolean plausible = isExplained(constraint) || !met.contains(constraint);
        return met.add(constraint) && plausible && met.size() < MOST_ATTEMPTS;
    }

    private boolean isExplained(String constraint) {
        return constraint.equals(Conflict.DEADLOCK) || explained.contains(constraint);
    }

    private static Context request() {
        return requireNonNull(Vertx.currentContext(), "A write needs a Vert.x context");
    }
}
