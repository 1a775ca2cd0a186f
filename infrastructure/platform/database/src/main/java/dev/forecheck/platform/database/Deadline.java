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
 * Bounds the wait for a database call. The call itself is never cancelled: a call abandoned midway could leave a
 * connection out of the pool.
 */
final class Deadline {
    private Deadline() {}

    /** @param onLateResult disposes of a result that nobody waits for any more */
    static <T> Uni<T> of(Supplier<Future<T>> call, Duration timeout, Consumer<T> onLateResult) {
        return Uni.createFrom().emitter(emitter -> {
            Future<T> result = call.get();
            result.timeout(timeout.toMillis(), TimeUnit.MILLISECONDS).onComplete(emitter::complete, failure -> {
                result.onSuccess(onLateResult::accept);
                emitter.fail(Failures.translate(failure));
            });
        });
    }

    /** Runs on the request's event loop, and goes on to its end when the subscriber leaves. */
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
