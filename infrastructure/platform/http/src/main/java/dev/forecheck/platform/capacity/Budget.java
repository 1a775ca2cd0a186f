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

/** A share of memory that work waits for in order of arrival. Work that needs more than all of it runs alone. */
public final class Budget {
    private static final int MOST_WAITING = 4096;

    private final long capacity;
    private final Set<Claim> waiting = new LinkedHashSet<>();
    private final @Nullable PerTenant<Budget> shares;
    private long used;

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

    /** A tenant first waits for its own {@link Tenant#shareOf share}, so that its flood fills no common queue. */
    public Budget(long capacity) {
        this(capacity, Tenant.areSeveral() ? new PerTenant<>(any -> new Budget(Tenant.shareOf(capacity), null)) : null);
    }

    private Budget(long capacity, @Nullable PerTenant<Budget> shares) {
        this.capacity = capacity;
        this.shares = shares;
    }

    /**
     * Fails with a 503 if there is no room in time. Once begun, the work runs to its end even if the subscriber leaves,
     * since it would hold its memory either way.
     */
    public <T> Uni<T> within(long bytes, Duration patience, Supplier<Uni<T>> work) {
        return shares == null
                ? claiming(bytes, patience, work)
                : shares.get().claiming(bytes, patience, () -> claiming(bytes, patience, work));
    }

    private <T> Uni<T> claiming(long bytes, Duration patience, Supplier<Uni<T>> work) {
        return Uni.createFrom().emitter(emitter -> {
            Claim claim = new Claim(
                    bytes,
                    () -> Uni.createFrom()
                            .deferred(work::get)
                            .onTermination()
                            .invoke(() -> release(Math.min(bytes, capacity)))
                            .subscribe()
                            .with(emitter::complete, emitter::fail));
            if (takeOrWait(claim, patience, emitter)) {
                claim.start.run();
            }
        });
    }

    private synchronized boolean takeOrWait(Claim claim, Duration patience, UniEmitter<?> emitter) {
        if (waiting.isEmpty() && used + claim.bytes <= capacity) {
            used += claim.bytes;
            return true;
        }
        if (waiting.size() == MOST_WAITING) {
            throw full();
        }
        waiting.add(claim);
        claim.timer = claim.request.owner().setTimer(patience.toMillis(), id -> {
            if (withdraw(claim)) {
                emitter.fail(full());
            }
        });
        emitter.onTermination(() -> withdraw(claim));
        return false;
    }

    private synchronized boolean withdraw(Claim claim) {
        boolean waited = waiting.remove(claim);
        if (waited) {
            claim.request.owner().cancelTimer(claim.timer);
            release(0);
        }
        return waited;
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

    private static Problem full() {
        return Problem.unavailable(new RejectedExecutionException("No memory is free for this request"));
    }
}
