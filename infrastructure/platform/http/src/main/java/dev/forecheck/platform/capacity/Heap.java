package dev.forecheck.platform.capacity;

import static java.util.Objects.requireNonNull;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Divides the heap into budgets. Work reserves the most memory that it can need, so the heap is seldom as full as the
 * budgets are. Only the platform needs this class.
 */
public final class Heap {
    public static final long BYTES = Runtime.getRuntime().maxMemory();

    /** This budget limits the memory of request bodies that are still arriving or waiting to be processed. */
    public static final Transit INCOMING = new Transit(BYTES / 10);

    /**
     * This budget limits the responses that clients have not yet read. They are kept in direct memory, which lies
     * outside the heap but has the same size limit.
     */
    public static final Transit OUTGOING = new Transit(BYTES / 5, BYTES / 2);

    /** A request waits this long for memory before it fails with a 503. */
    public static final Duration PATIENCE = Duration.ofSeconds(10);

    private static final long MAX_ORDINARY_BYTES = 1_000_000;
    private static final Budget LARGE_WORK_BUDGET = new Budget(BYTES / 6);

    /**
     * Work that needs little memory has budgets apart from work that needs a lot, so that the latter cannot delay it.
     * Each bounded context has its own such budget, because requests that wait for a hanging database fill theirs.
     */
    private static final Map<String, Budget> ORDINARY_BUDGETS = new ConcurrentHashMap<>();

    private Heap() {}

    /**
     * Runs the work once there is enough memory for it. Large work that is nested in other large work runs at once,
     * because it would otherwise wait for memory that its own request holds.
     */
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
