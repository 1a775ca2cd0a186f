package dev.forecheck.quarkus.internal.entities;

import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.util.function.Supplier;

/**
 * Provides a duplicated Vert.x context that is marked as safe, as a request's context is. Hibernate Reactive works only
 * on such a context.
 */
@Singleton
public class SafeContext {
    private final Vertx vertx;

    SafeContext(Vertx vertx) {
        this.vertx = vertx;
    }

    static boolean isCurrent() {
        Context current = Vertx.currentContext();
        return current != null
                && VertxContext.isDuplicatedContext(current)
                && !VertxContextSafetyToggle.isExplicitlyMarkedAsUnsafe(current);
    }

    /**
     * Runs the work on the current Vert.x context if that is a safe one on an event loop, and otherwise on a new safe
     * context.
     */
    public <T> Uni<T> run(Supplier<Uni<T>> work) {
        Uni<T> deferred = Uni.createFrom().deferred(work::get);
        if (isCurrent() && Context.isOnEventLoopThread()) {
            return deferred;
        }
        Context own = VertxContext.createNewDuplicatedContext(vertx.getOrCreateContext());
        VertxContextSafetyToggle.setContextSafe(own, true);
        return deferred.runSubscriptionOn(task -> own.runOnContext(nothing -> task.run()));
    }
}
