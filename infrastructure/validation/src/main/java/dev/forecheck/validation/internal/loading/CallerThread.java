package dev.forecheck.validation.internal.loading;

import dev.forecheck.validation.Problem;
import io.smallrye.mutiny.Uni;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * Lets a worker or virtual thread wait for a validation run. The waiting thread executes the run's tasks itself, so
 * rules run on the kind of thread that the caller chose, and no second worker is needed.
 */
public final class CallerThread implements Executor {
    private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();

    @Override
    public void execute(Runnable task) {
        tasks.add(task);
    }

    public <T> T await(Uni<T> run) {
        CompletableFuture<T> result = run.subscribeAsCompletionStage();
        CompletableFuture<T> woken = result.whenComplete((item, failure) -> execute(() -> {}));
        try {
            while (!result.isDone()) {
                tasks.take().run();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            woken.cancel(false);
            result.cancel(false);
            throw Problem.unavailable(e);
        }
        return resultOf(result);
    }

    /**
     * Returns the result of a completed future, or throws its runtime exception without the {@code CompletionException}
     * around it.
     */
    public static <T> T resultOf(CompletableFuture<T> done) {
        try {
            return done.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
