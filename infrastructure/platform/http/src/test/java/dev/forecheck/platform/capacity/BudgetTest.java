package dev.forecheck.platform.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.forecheck.validation.Problem;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Tests the order in which {@link Budget} starts work, and which clients {@link Transit} evicts. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BudgetTest {
    private static final Duration LONG_TIMEOUT = Duration.ofHours(1);

    private final Vertx vertx = Vertx.vertx();
    private final Context context = vertx.getOrCreateContext();
    private final Budget budget = new Budget(10);
    private final List<String> events = new CopyOnWriteArrayList<>();
    private final Map<String, CompletableFuture<String>> works = new ConcurrentHashMap<>();

    @AfterEach
    void close() {
        vertx.close();
    }

    @Test
    void workWaitsInOrderAndTheLargestRunsAlone() {
        claim("first", 6, LONG_TIMEOUT);
        claim("huge", 1000, LONG_TIMEOUT);
        claim("small", 1, LONG_TIMEOUT);
        assertThat(eventsOnceIdle()).containsExactly("first");

        finish("first");
        assertThat(eventsOnceIdle()).containsExactly("first", "huge");
        finish("huge");
        assertThat(eventsOnceIdle()).containsExactly("first", "huge", "small");
    }

    @Test
    void workThatTimesOutGetsA503AndBlocksNoOtherWork() {
        claim("first", 6, LONG_TIMEOUT);
        CompletableFuture<String> timedOut = claim("timedOut", 6, Duration.ofMillis(50));
        claim("small", 1, LONG_TIMEOUT);

        assertThatThrownBy(timedOut::join).hasMessageContaining("503");
        assertThat(eventsOnceIdle()).containsExactly("first", "small");
    }

    @Test
    void abandonedWorkKeepsItsMemoryUntilItEnds() {
        claim("abandoned", 10, LONG_TIMEOUT).cancel(false);
        claim("gone", 10, LONG_TIMEOUT).cancel(false);
        claim("next", 10, LONG_TIMEOUT);
        assertThat(eventsOnceIdle()).containsExactly("abandoned");

        finish("abandoned");
        assertThat(eventsOnceIdle()).containsExactly("abandoned", "next");
    }

    @Test
    void transitEvictsStalledClientsFirstAndOtherwiseTheLargest() {
        for (Duration stalledAfter : List.of(Duration.ofNanos(-1), LONG_TIMEOUT)) {
            Transit transit = new Transit(10, 10, stalledAfter);
            onContext(() -> {
                Transit.Hold resting = transit.hold(() -> events.add("resting"));
                resting.awaiting(2);
                resting.rest();
                transit.hold(() -> events.add("oldest")).awaiting(2);
                transit.hold(() -> events.add("largest")).awaiting(5);
                return transit.hold(() -> events.add("newest")).awaiting(2);
            });
        }

        assertThat(eventsOnceIdle()).containsExactly("oldest", "largest");
    }

    @Test
    void transitEvictsFromTheOwnerWithTheLargestTotal() {
        Transit transit = new Transit(10, 10, LONG_TIMEOUT);
        onContext(() -> {
            IntStream.range(0, 10)
                    .forEach(i ->
                            transit.hold("flood", () -> events.add("flood")).awaiting(1));
            return transit.hold("other", () -> events.add("other")).awaiting(2);
        });

        assertThat(eventsOnceIdle()).containsExactly("flood", "flood");
    }

    @Test
    void aClientThatGetsNoSlotIsRefusedAndNotEvicted() {
        Transit transit = new Transit(1, 1, Duration.ofNanos(-1));
        onContext(() -> transit.admit("exports", () -> events.add("first")));

        Throwable refusal = onContext(() -> catchThrowable(() -> transit.admit("exports", () -> events.add("second"))));

        assertThat(refusal)
                .isInstanceOfSatisfying(
                        Problem.class, problem -> assertThat(problem.status()).isEqualTo(503));
        assertThat(eventsOnceIdle()).isEmpty();
    }

    private CompletableFuture<String> claim(String name, long bytes, Duration timeout) {
        works.put(name, new CompletableFuture<>());
        return onContext(() -> budget.within(bytes, timeout, () -> {
                    events.add(name);
                    return Uni.createFrom().completionStage(works.get(name));
                })
                .subscribeAsCompletionStage());
    }

    private void finish(String name) {
        works.get(name).complete(name);
    }

    /** Returns the recorded events after all tasks that are already queued on the Vert.x context have run. */
    private List<String> eventsOnceIdle() {
        return onContext(() -> List.copyOf(events));
    }

    private <T> T onContext(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> context.runOnContext(any -> task.run()))
                .join();
    }
}
