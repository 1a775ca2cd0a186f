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
 * Decides which thread executes each part of a validation run. Non-blocking lookups run on the Vert.x context that
 * began the run, where its session and request scope live. A caller that waits for the run does all other work itself,
 * in its own transaction.
 */
public final class RunThreads {
    private final @Nullable Context context = Vertx.currentContext();
    private final @Nullable CallerThread caller;

    /**
     * Captures the current Vert.x context for a new validation run.
     *
     * @param caller the thread that waits for the run, or null if none does
     */
    public RunThreads(@Nullable CallerThread caller) {
        this.caller = caller;
    }

    boolean hasCaller() {
        return caller != null;
    }

    /**
     * Runs blocking work on the caller's thread if one waits, and otherwise on a worker thread. The timeout applies
     * only on a worker thread.
     */
    <T> Uni<T> runBlocking(Duration timeout, Supplier<T> work) {
        return caller != null
                ? runOn(caller, work)
                : withTimeout(
                        timeout,
                        () -> runOn(requireNonNullElse(worker(), Infrastructure.getDefaultWorkerPool()), work));
    }

    /**
     * Runs work on an executor directly, because Mutiny's own operators would propagate the transaction of the
     * scheduling thread to it.
     */
    private static <T> Uni<T> runOn(Executor executor, Supplier<T> work) {
        return Uni.createFrom()
                .emitter(emitter -> executor.execute(() -> {
                    try {
                        emitter.complete(work.get());
                    } catch (Throwable failure) {
                        emitter.fail(failure);
                    }
                }));
    }

    /**
     * Subscribes to the work on the validation run's Vert.x context and emits its result there, on whichever thread it
     * completes. The result is a failure if the timeout passes first.
     */
    public <T> Uni<T> withTimeout(Duration timeout, Supplier<Uni<T>> work) {
        Uni<T> deferred = Uni.createFrom().deferred(work::get);
        Context requestContext = context;
        if (requestContext == null) {
            return deferred.ifNoItem().after(timeout).fail();
        }
        return Uni.createFrom()
                .emitter(emitter -> runOnRequestContext(() -> {
                    long timer = requestContext
                            .owner()
                            .setTimer(
                                    Math.max(1, timeout.toMillis()),
                                    id -> emitter.fail(new TimeoutException("No answer in " + timeout)));
                    Cancellable call = deferred.subscribe()
                            .with(
                                    item -> runOnRequestContext(() -> emitter.complete(item)),
                                    failure -> runOnRequestContext(() -> emitter.fail(failure)));
                    emitter.onTermination(() -> {
                        requestContext.owner().cancelTimer(timer);
                        call.cancel();
                    });
                }));
    }

    /**
     * Returns an executor for the worker threads of the validation run's Vert.x context, or null if the run has no
     * context.
     */
    private @Nullable Executor worker() {
        Context requestContext = context;
        return requestContext == null ? null : task -> requestContext.executeBlocking(Executors.callable(task), false);
    }

    /**
     * Computes a value on the caller's thread if one waits. Otherwise it computes on the validation run's Vert.x
     * context or on a worker thread, and emits the value on the context.
     */
    public <T> Uni<T> compute(boolean onWorker, Supplier<T> work) {
        if (caller != null) {
            return runOn(caller, work);
        }
        Uni<T> here = Uni.createFrom().item(work);
        Executor worker = onWorker ? worker() : null;
        return worker == null ? here : here.runSubscriptionOn(worker).emitOn(this::runOnRequestContext);
    }

    /**
     * Subscribes to the work on the validation run's Vert.x context, even if a caller's thread is executing the run.
     */
    public <T> Uni<T> subscribeOnRequestContext(Uni<T> work) {
        return caller == null ? work : work.runSubscriptionOn(this::runOnRequestContext);
    }

    void runOnRequestContext(Runnable action) {
        if (context == null || (context.equals(Vertx.currentContext()) && Context.isOnEventLoopThread())) {
            action.run();
        } else {
            context.runOnContext(nothing -> action.run());
        }
    }
}
