package dev.forecheck.platform.capacity;

import static java.util.Objects.requireNonNull;

import dev.forecheck.platform.tenants.PerTenant;
import dev.forecheck.platform.tenants.Tenant;
import dev.forecheck.validation.Problem;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Limits the memory, or the number of slots, that concurrent work may use. Work that does not fit waits in order of
 * arrival, and work that needs more than the whole budget runs alone. Only the platform needs this class.
 */
public final class Budget {
    private static final int MAX_WAITING = 4096;

    private final long capacity;
    private final Set<Claim> waiting = new LinkedHashSet<>();
    private final @Nullable PerTenant<Budget> tenantBudgets;
    private long used;

    /**
     * Represents the amount of memory or slots that one piece of work needs, and the action that starts the work once
     * it is granted.
     */
    private final class Claim {
        private final long bytes;
        private final Context request = requireNonNull(Vertx.currentContext(), "A claim needs a Vert.x context");
        private final Runnable start;
        private long timer;

        Claim(long bytes, Runnable start) {
            this.bytes = Math.min(bytes, capacity);
            this.start = start;
        }
    }

    /**
     * Creates a budget. With several tenants, work first waits for its tenant's own {@link Tenant#shareOf share}, so
     * that one tenant's overload cannot fill the common queue.
     */
    public Budget(long capacity) {
        this(capacity, Tenant.areSeveral() ? new PerTenant<>(any -> new Budget(Tenant.shareOf(capacity), null)) : null);
    }

    private Budget(long capacity, @Nullable PerTenant<Budget> tenantBudgets) {
        this.capacity = capacity;
        this.tenantBudgets = tenantBudgets;
    }

    /**
     * Runs the work once the budget has room for it, and fails with a 503 if the queue is full or the timeout passes
     * first. Work that has started runs to its end even if the subscriber cancels, because it would hold its memory
     * either way.
     */
    public <T> Uni<T> within(long bytes, Duration timeout, Supplier<Uni<T>> work) {
        return tenantBudgets == null
                ? runWithClaim(bytes, timeout, work)
                : tenantBudgets.get().runWithClaim(bytes, timeout, () -> runWithClaim(bytes, timeout, work));
    }

    private <T> Uni<T> runWithClaim(long bytes, Duration timeout, Supplier<Uni<T>> work) {
        return Uni.createFrom().emitter(emitter -> {
            Claim claim = new Claim(
                    bytes,
                    () -> Uni.createFrom()
                            .deferred(work::get)
                            .onTermination()
                            .invoke(() -> release(Math.min(bytes, capacity)))
                            .subscribe()
                            .with(emitter::complete, emitter::fail));
            if (acquireOrEnqueue(claim, timeout, emitter)) {
                claim.start.run();
            }
        });
    }

    private synchronized boolean acquireOrEnqueue(Claim claim, Duration timeout, UniEmitter<?> emitter) {
        if (waiting.isEmpty() && used + claim.bytes <= capacity) {
            used += claim.bytes;
            return true;
        }
        if (waiting.size() == MAX_WAITING) {
            throw noMemoryProblem();
        }
        waiting.add(claim);
        claim.timer = claim.request.owner().setTimer(timeout.toMillis(), id -> {
            if (removeFromQueue(claim)) {
                emitter.fail(noMemoryProblem());
            }
        });
        emitter.onTermination(() -> removeFromQueue(claim));
        return false;
    }

    private synchronized boolean removeFromQueue(Claim claim) {
        boolean wasWaiting = waiting.remove(claim);
        if (wasWaiting) {
            claim.request.owner().cancelTimer(claim.timer);
            release(0);
        }
        return wasWaiting;
    }

    private synchronized void release(long bytes) {
        used -= bytes;
        for (Iterator<Claim> queue = waiting.iterator(); queue.hasNext(); ) {
            Claim next = queue.next();
            if (used + next.bytes > capacity) {
                return;
            }
            queue.remove();
            used += next.bytes;
            next.request.owner().cancelTimer(next.timer);
            next.request.runOnContext(any -> next.start.run());
        }
    }

    private static Problem noMemoryProblem() {
        return Problem.unavailable(new RejectedExecutionException("No memory is free for this request"));
    }
}
