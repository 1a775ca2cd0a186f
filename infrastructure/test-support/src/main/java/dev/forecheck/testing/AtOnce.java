package dev.forecheck.testing;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Starts many requests at the same instant, each on its own thread, so that a test can provoke race conditions. */
public final class AtOnce {
    private AtOnce() {}

    public static <T> List<T> run(int count, IntFunction<T> request) {
        ExecutorService threads = Executors.newFixedThreadPool(count);
        java.util.concurrent.Phaser start = new java.util.concurrent.Phaser(count);
        try {
            return IntStream.range(0, count)
                    .mapToObj(i -> CompletableFuture.supplyAsync(
                            () -> {
                                start.arriveAndAwaitAdvance();
                                return request.apply(i);
                            },
                            threads))
                    .toList()
                    .stream()
                    .map(CompletableFuture::join)
                    .toList();
        } finally {
            threads.shutdownNow();
        }
    }

    public static <T> CompletableFuture<T> inBackground(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
    }

    /**
     * Sends the requests concurrently and counts how often each result occurs. A result is written as its status and
     * its errors, such as {@code 201} or {@code 422 /email not_unique}.
     */
    public static Map<String, Long> tally(int count, IntFunction<Answer> request) {
        return run(count, request).stream()
                .collect(Collectors.groupingBy(
                        answer -> (answer.status() + " "
                                        + (answer.status() < 400 ? "" : String.join(",", answer.violations("errors"))))
                                .strip(),
                        Collectors.counting()));
    }
}
