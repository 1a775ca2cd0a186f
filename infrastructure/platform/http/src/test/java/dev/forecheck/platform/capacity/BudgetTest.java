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

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BudgetTest {
    private static final Duration LONG = Duration.ofHours(1);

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
        claim("first", 6, LONG);
        claim("huge", 1000, LONG);
        claim("small", 1, LONG);
        assertThat(settled()).containsExactly("first");

        finish("first");
        assertThat(settled()).containsExactly("first", "huge");
        finish("huge");
        assertThat(settled()).containsExactly("first", "huge", "small");
    }

    @Test
    void whoeverRunsOutOfPatienceGetsA503AndHoldsUpNobody() {
        claim("first", 6, LONG);
        CompletableFuture<String> impatient = claim("impatient", 6, Duration.ofMillis(50));
        claim("small", 1, LONG);

        assertThatThrownBy(impatient::join).hasMessageContaining("503");
        assertThat(settled()).containsExactly("first", "small");
    }

    @Test
    void abandonedWorkKeepsItsRoomUntilItEnds() {
        claim("abandoned", 10, LONG).cancel(false);
        claim("gone", 10, LONG).cancel(false);
        claim("next", 10, LONG);
        assertThat(settled()).containsExactly("abandoned");

        finish("abandoned");
        assertThat(settled()).containsExactly("abandoned", "next");
    }

    @Test
    void inTransitTheStalledGiveWayFirstAndOtherwiseTheLargest() {
        for (Duration stalledAfter : List.of(Duration.ofNanos(-1), LONG)) {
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

        assertThat(settled()).containsExactly("oldest", "largest");
    }

    @Test
    void inTransitAFloodOfSmallHoldsGivesWayToAnotherOwner() {
        Transit transit = new Transit(10, 10, LONG);
        onContext(() -> {
            IntStream.range(0, 10)
                    .forEach(i ->
                            transit.hold("flood", () -> events.add("flood")).awaiting(1));
            return transit.hold("other", () -> events.add("other")).awaiting(2);
        });

        assertThat(settled()).containsExactly("flood", "flood");
    }

    @Test
    void aClientThatGetsNoPlaceIsRefusedAndNotDropped() {
        Transit transit = new Transit(1, 1, Duration.ofNanos(-1));
        onContext(() -> transit.admit("exports", () -> events.add("first")));

        Throwable refusal = onContext(() -> catchThrowable(() -> transit.admit("exports", () -> events.add("second"))));

        assertThat(refusal)
                .isInstanceOfSatisfying(
                        Problem.class, problem -> assertThat(problem.status()).isEqualTo(503));
        assertThat(settled()).isEmpty();
    }

    private CompletableFuture<String> claim(String name, long bytes, Duration patience) {
        works.put(name, new CompletableFuture<>());
        return onContext(() -> budget.within(bytes, patience, () -> {
                    events.add(name);
                    return Uni.createFrom().completionStage(works.get(name));
                })
                .subscribeAsCompletionStage());
    }

    private void finish(String name) {
        works.get(name).complete(name);
    }

    /** Once all that is queued on the context has run. */
    private List<String> settled() {
        return onContext(() -> List.copyOf(events));
    }

    private <T> T onContext(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> context.runOnContext(any -> task.run()))
                .join();
    }
}
