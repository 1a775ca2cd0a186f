package dev.forecheck.platform.database;

import static java.util.Objects.requireNonNull;

import dev.forecheck.validation.Problem;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Bounds the wait for a database call. The call itself is never cancelled: a call abandoned midway could leave a
 * connection out of the pool.
 */
final class Deadline {
    private Deadline() {}

    /** @param late disposes of a result that nobody waits for any more */
    static <T> Uni<T> of(Supplier<Future<T>> call, Duration patience, Consumer<T> late) {
        return Uni.createFrom().emitter(emitter -> {
            AtomicBoolean over = watch(emitter, patience);
            call.get()
                    .onComplete(
                            result -> {
                                if (over.get()) {
                                    late.accept(result);
                                } else {
                                    emitter.complete(result);
                                }
                            },
                            failure -> fail(emitter, over, failure));
        });
    }

    static <T> Uni<T> of(Supplier<Uni<T>> call, Duration patience) {
        return Uni.createFrom().emitter(emitter -> {
            AtomicBoolean over = watch(emitter, patience);
            call.get().subscribe().with(emitter::complete, failure -> fail(emitter, over, failure));
        });
    }

    static <T> Uni<T> uninterrupted(Uni<T> work) {
        return Uni.createFrom().emitter(emitter -> {
            AtomicBoolean over = new AtomicBoolean();
            emitter.onTermination(() -> over.set(true));
            work.subscribe().with(emitter::complete, failure -> {
                if (!over.get()) {
                    emitter.fail(failure);
                }
            });
        });
    }

    private static void fail(UniEmitter<?> emitter, AtomicBoolean over, Throwable failure) {
        if (!over.get()) {
            emitter.fail(Failures.translate(failure));
        }
    }

    private static AtomicBoolean watch(UniEmitter<?> emitter, Duration patience) {
        Context context = requireNonNull(Vertx.currentContext(), "A database call needs a Vert.x context");
        AtomicBoolean over = new AtomicBoolean();
        long timer = context.owner()
                .setTimer(
                        patience.toMillis(),
                        id -> emitter.fail(Problem.unavailable(
                                new TimeoutException("The database gave no answer in " + patience))));
        emitter.onTermination(() -> {
            over.set(true);
            context.owner().cancelTimer(timer);
        });
        return over;
    }
}
