package dev.forecheck.platform.database;

import static java.util.Objects.requireNonNull;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Limits how long a caller waits for a database call. The call itself is never cancelled, because a call that is
 * abandoned midway might never return its connection to the pool.
 */
final class Deadline {
    private Deadline() {}

    /**
     * Starts a database call, and fails with a 503 if it has no result within the timeout. Other failures are
     * translated by {@link Failures}.
     *
     * @param onLateResult disposes of a result that arrives after the timeout
     */
    static <T> Uni<T> of(Supplier<Future<T>> call, Duration timeout, Consumer<T> onLateResult) {
        return Uni.createFrom().emitter(emitter -> {
            Future<T> result = call.get();
            result.timeout(timeout.toMillis(), TimeUnit.MILLISECONDS).onComplete(emitter::complete, failure -> {
                result.onSuccess(onLateResult::accept);
                emitter.fail(Failures.translate(failure));
            });
        });
    }

    /** Starts the work, and returns its result as a future that completes on the current Vert.x context. */
    static <T> Future<T> toFuture(Uni<T> work) {
        return Future.fromCompletionStage(work.subscribeAsCompletionStage(), Vertx.currentContext());
    }

    /** Runs the work on the request's event loop, and lets it run to its end even if the subscriber cancels. */
    static <T> Uni<T> uninterrupted(Supplier<Uni<T>> work) {
        return Uni.createFrom().emitter(emitter -> {
            Context request = requireNonNull(Vertx.currentContext(), "A database call needs a Vert.x context");
            Uni<T> call = Uni.createFrom().deferred(work::get);
            (Context.isOnEventLoopThread()
                            ? call
                            : call.runSubscriptionOn(task -> request.runOnContext(any -> task.run())))
                    .subscribe()
                    .with(emitter::complete, emitter::fail);
        });
    }
}
