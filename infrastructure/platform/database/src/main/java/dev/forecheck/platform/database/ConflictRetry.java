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

/** Retries a write that violated a constraint, for as long as a concurrent write can be the cause. */
final class ConflictRetry {
    private static final int MAX_ATTEMPTS = 6;

    /**
     * This set holds the constraints that a validation rule is known to cover, because a retry has resolved a violation
     * of them before. A write that violates any other constraint twice is taken to lack a rule, and is not retried
     * again.
     */
    private final Set<String> constraintsWithRule = ConcurrentHashMap.newKeySet();

    /**
     * Runs a write inside an open transaction and retries it after a conflict. Each try has a savepoint, because a
     * failed statement would otherwise abort the whole transaction. If an enclosing retry already repeats the work, the
     * write runs directly, since a savepoint would be a wasted statement.
     */
    <T> Uni<T> insideTransaction(UnitOfWork work, Supplier<Uni<T>> attempt) {
        return requestContext().getLocal(this) != null
                ? attempt.get()
                : work.flush().chain(() -> withRetries(() -> work.savepoint(attempt)));
    }

    /**
     * Runs a write again until it ends without a {@link Conflict}, up to a fixed number of attempts. If the conflicts
     * persist, the result is a 503 for a deadlock, or for a database constraint that a validation rule is known to
     * cover. For any other constraint it is an error that asks the developer to add the missing rule.
     */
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
