package dev.forecheck.validation.internal.loading;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.Cancellable;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps a run on the Vert.x context that began it, where its session and request scope live, if there is one. */
public final class Threads {
    private final @Nullable Context context = Vertx.currentContext();

    /** Subscribes on the context and answers there, wherever the work completes. */
    public <T> Uni<T> within(Duration timeout, Supplier<Uni<T>> work) {
        Uni<T> deferred = Uni.createFrom().deferred(work::get);
        Context home = context;
        if (home == null) {
            return deferred.ifNoItem().after(timeout).fail();
        }
        return Uni.createFrom()
                .emitter(emitter -> atHome(() -> {
                    long timer = home.owner()
                            .setTimer(
                                    Math.max(1, timeout.toMillis()),
                                    id -> emitter.fail(new TimeoutException("No answer in " + timeout)));
                    Cancellable call = deferred.subscribe()
                            .with(
                                    item -> atHome(() -> emitter.complete(item)),
                                    failure -> atHome(() -> emitter.fail(failure)));
                    emitter.onTermination(() -> {
                        home.owner().cancelTimer(timer);
                        call.cancel();
                    });
                }));
    }

    /** Null where there is no context. */
    public @Nullable Executor worker() {
        Context home = context;
        return home == null ? null : task -> home.executeBlocking(Executors.callable(task), false);
    }

    /** Works on the executor, if there is one, and answers on the context. */
    public <T> Uni<T> compute(@Nullable Executor executor, Supplier<T> work) {
        Uni<T> here = Uni.createFrom().item(work);
        return executor == null ? here : here.runSubscriptionOn(executor).emitOn(this::atHome);
    }

    void atHome(Runnable action) {
        if (context == null || (context.equals(Vertx.currentContext()) && Context.isOnEventLoopThread())) {
            action.run();
        } else {
            context.runOnContext(nothing -> action.run());
        }
    }
}
