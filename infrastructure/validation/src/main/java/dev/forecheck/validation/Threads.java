package dev.forecheck.validation;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.Cancellable;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps a run on the Vert.x context that began it, where its session and request scope live, if there is one. */
final class Threads {
    private final @Nullable Context context = Vertx.currentContext();

    /** Subscribes on the context and answers there, wherever the work completes. */
    <T> Uni<T> within(Duration timeout, Supplier<Uni<T>> work) {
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

    <T> Uni<T> compute(boolean onWorker, Supplier<T> work) {
        Context home = context;
        if (!onWorker || home == null) {
            return Uni.createFrom().item(work);
        }
        return Uni.createFrom()
                .emitter(
                        emitter -> home.executeBlocking(work::get, false).onComplete(emitter::complete, emitter::fail));
    }

    private void atHome(Runnable action) {
        if (context == null || (context.equals(Vertx.currentContext()) && Context.isOnEventLoopThread())) {
            action.run();
        } else {
            context.runOnContext(nothing -> action.run());
        }
    }
}
