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
    private static final int MAX_ATTEMPTS = 6;

    /** The constraints that a rule has been seen to explain. Only they can be lost to a rival twice in a row. */
    private final Set<String> constraintsWithRule = ConcurrentHashMap.newKeySet();

    /** Where the whole transaction is being repeated, a savepoint would be a statement in vain. */
    <T> Uni<T> insideTransaction(UnitOfWork work, Supplier<Uni<T>> attempt) {
        return requestContext().getLocal(this) != null
                ? attempt.get()
                : work.flush().chain(() -> withRetries(() -> work.savepoint(attempt)));
    }

    <T> Uni<T> withRetries(Supplier<Uni<T>> attempt) {
        Context request = requestContext();
        request.putLocal(this, true);
        List<String> violated = new ArrayList<>();
        return Uni.createFrom()
                .<T>deferred(attempt::get)
                .onFailure(Conflict.class)
                .retry()
                .until(conflict -> mayBeRace(((Conflict) conflict).constraint(), violated))
                .onItemOrFailure()
                .invoke((result, failure) -> {
                    request.removeLocal(this);
                    if (!(failure instanceof Conflict)) {
                        constraintsWithRule.addAll(violated);
                    }
                })
                .onFailure(Conflict.class)
                .transform(conflict -> isKnownRace(conflict.constraint())
                        ? Problem.unavailable(conflict)
                        : new IllegalStateException(
                                "A write passed every rule and broke " + conflict.constraint()
                                        + ". Add a rule that refuses the same records.",
                                conflict));
    }

    private boolean mayBeRace(String constraint, List<String> violated) {
        boolean plausible = isKnownRace(constraint) || !violated.contains(constraint);
        return violated.add(constraint) && plausible && violated.size() < MAX_ATTEMPTS;
    }

    private boolean isKnownRace(String constraint) {
        return constraint.equals(Conflict.DEADLOCK) || constraintsWithRule.contains(constraint);
    }

    private static Context requestContext() {
        return requireNonNull(Vertx.currentContext(), "A write needs a Vert.x context");
    }
}
