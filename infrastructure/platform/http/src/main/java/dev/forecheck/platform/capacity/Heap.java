package dev.forecheck.platform.capacity;

import static java.util.Objects.requireNonNull;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** How the heap is shared out. Work states the most that it can need, so the heap is seldom as full as the shares. */
public final class Heap {
    public static final long BYTES = Runtime.getRuntime().maxMemory();

    public static final Transit INCOMING = new Transit(BYTES / 10);

    /** Answers that their clients have yet to take. They lie outside the heap, in memory that has the heap's limit. */
    public static final Transit OUTGOING = new Transit(BYTES / 5, BYTES / 2);

    public static final Duration PATIENCE = Duration.ofSeconds(10);

    private static final long MAX_ORDINARY_BYTES = 1_000_000;
    private static final Budget LARGE_WORK_BUDGET = new Budget(BYTES / 6);

    /** Apart from large work, which must not hold it up, and by context, since a database that hangs fills its share. */
    private static final Map<String, Budget> ORDINARY_BUDGETS = new ConcurrentHashMap<>();

    private Heap() {}

    /** Runs the work once there is room for it. Inside large work it runs at once, as it would wait for itself. */
    public static <T> Uni<T> within(String context, long bytes, Duration timeout, Supplier<Uni<T>> work) {
        if (bytes <= MAX_ORDINARY_BYTES) {
            return ORDINARY_BUDGETS
                    .computeIfAbsent(context, any -> new Budget(BYTES / 16))
                    .within(bytes, timeout, work);
        }
        Context request = requireNonNull(Vertx.currentContext(), "A claim needs a Vert.x context");
        return request.getLocal(LARGE_WORK_BUDGET) != null
                ? Uni.createFrom().deferred(work::get)
                : LARGE_WORK_BUDGET.within(bytes, timeout, () -> {
                    request.putLocal(LARGE_WORK_BUDGET, true);
                    return Uni.createFrom()
                            .<T>deferred(work::get)
                            .onTermination()
                            .invoke(() -> request.removeLocal(LARGE_WORK_BUDGET));
                });
    }
}
