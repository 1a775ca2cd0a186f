package dev.forecheck.validation.internal.loading;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.smallrye.mutiny.subscription.Cancellable;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides where the parts of a run execute. Non-blocking lookups run on the Vert.x context that began the run, where
 * its session and request scope live. A caller that waits does all other work itself, in its own transaction.
 */
public final class Threads {
    private final @Nullable Context context = Vertx.currentContext();
    private final @Nullable CallerThread caller;

    /** @param caller the thread that waits for the run, if one does */
    public Threads(@Nullable CallerThread caller) {
        this.caller = caller;
    }

    boolean hasCaller() {
        return caller != null;
    }

    /** Does blocking work on the caller's thread, or else on a worker, for which the timeout holds. */
    <T> Uni<T> blocking(Duration timeout, Supplier<T> work) {
        return caller != null
                ? on(caller, work)
                : within(timeout, () -> on(requireNonNullElse(worker(), Infrastructure.getDefaultWorkerPool()), work));
    }

    /** Mutiny's own operators would give the work the transaction of the thread that has scheduled it. */
    private static <T> Uni<T> on(Executor executor, Supplier<T> work) {
        return Uni.createFrom()
                .emitter(emitter -> executor.execute(() -> {
                    try {
                        emitter.complete(work.get());
                    } catch (Throwable failure) {
                        emitter.fail(failure);
                    }
                }));
    }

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
    private @Nullable Executor worker() {
        Context home = context;
        return home == null ? null : task -> home.executeBlocking(Executors.callable(task), false);
    }

    /** Works on the caller's thread if one waits. Otherwise answers on the context, after working there or on a worker. */
    public <T> Uni<T> compute(boolean onWorker, Supplier<T> work) {
        if (caller != null) {
            return on(caller, work);
        }
        Uni<T> here = Uni.createFrom().item(work);
        Executor worker = onWorker ? worker() : null;
        return worker == null ? here : here.runSubscriptionOn(worker).emitOn(this::atHome);
    }

    /** Subscribes on the context, even if a caller waits. */
    public <T> Uni<T> onContext(Uni<T> work) {
        return caller == null ? work : work.runSubscriptionOn(this::atHome);
    }

    void atHome(Runnable action) {
        if (context == null || (context.equals(Vertx.currentContext()) && Context.isOnEventLoopThread())) {
            action.run();
        } else {
            context.runOnContext(nothing -> action.run());
        }
    }
}
