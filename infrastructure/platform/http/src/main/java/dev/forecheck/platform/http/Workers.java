package dev.forecheck.platform.http;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.function.Supplier;

/** Runs blocking or long work on a worker thread, and continues on the request's Vert.x context. */
public final class Workers {
    /**
     * Up to this many records are validated and serialised on the event loop. More than that go to a worker thread, so
     * that they do not delay the event loop's other requests.
     */
    public static final int MOST_ON_EVENT_LOOP = 16;

    private Workers() {}

    /** Represents blocking work that has no result. */
    @FunctionalInterface
    public interface Task {
        void run() throws IOException;
    }

    public static <T> Uni<T> call(Callable<T> work) {
        return Uni.createFrom()
                .emitter(emitter -> Vertx.currentContext()
                        .executeBlocking(work, false)
                        .onComplete(emitter::complete, emitter::fail));
    }

    /**
     * Runs the work on a worker thread if it covers more than {@link #MOST_ON_EVENT_LOOP} records, and otherwise
     * directly.
     */
    public static <T> Uni<T> callIfMany(int records, Supplier<T> work) {
        return records <= MOST_ON_EVENT_LOOP ? Uni.createFrom().item(work) : call(work::get);
    }

    public static Uni<Void> run(Task task) {
        return call(() -> {
                    task.run();
                    return true;
                })
                .replaceWithVoid();
    }
}
