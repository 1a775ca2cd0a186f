package dev.forecheck.platform.capacity;

import static java.util.Objects.requireNonNull;

import dev.forecheck.validation.Problem;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;

/**
 * Limits the memory or the slots that clients occupy while they send a request or read a response. No client waits for
 * this budget. Above the soft limit, the clients that have stalled longest are evicted, so that they cannot keep others
 * out. Above the capacity, the client that holds the most is evicted. Only the platform needs this class.
 */
public final class Transit {
    private static final Duration STALLED_AFTER = Duration.ofSeconds(2);

    private final long softLimit;
    private final long capacity;
    private final long stalledAfter;

    /**
     * This set has one hold, meaning a reservation of memory or of a slot, for every client that occupies a part of the
     * budget. The client that has sent or received data most recently comes last, so the one that has stalled longest
     * comes first.
     */
    private final Set<Hold> holds = new LinkedHashSet<>();

    private long used;

    /** Represents the part of the budget that one client occupies. */
    public final class Hold {
        private final Context request = requireNonNull(Vertx.currentContext(), "A hold needs a Vert.x context");
        private final Object owner;
        private final Runnable onEvicted;
        private long size;
        private long lastProgressNanos;
        private boolean waitingForClient;
        private boolean released;

        private Hold(Object owner, Runnable onEvicted) {
            this.owner = owner;
            this.onEvicted = onEvicted;
        }

        /**
         * Records that the client has sent or received data and now occupies this total size of the budget, and that
         * the service is waiting for it to continue. Returns false if the client has been evicted or its reservation
         * released.
         */
        public boolean awaiting(long totalSize) {
            synchronized (Transit.this) {
                if (!released) {
                    used += totalSize - size;
                    size = totalSize;
                    lastProgressNanos = System.nanoTime();
                    waitingForClient = true;
                    holds.remove(this);
                    holds.add(this);
                    evictOverLimit(this);
                }
                return !released;
            }
        }

        /**
         * Records that the client is waiting for the service and not the other way round, so that it is not evicted as
         * a stalled client.
         */
        public void rest() {
            synchronized (Transit.this) {
                waitingForClient = false;
            }
        }

        /**
         * Gives the memory or slot that this client occupies back to the budget. Returns false if it had already been
         * released, or if the client had been evicted.
         */
        public boolean release() {
            synchronized (Transit.this) {
                boolean held = !released;
                released = true;
                used -= holds.remove(this) ? size : 0;
                return held;
            }
        }
    }

    public Transit(long capacity) {
        this(capacity, capacity);
    }

    /** Creates a budget that evicts stalled clients above the soft limit, and any client above the capacity. */
    public Transit(long softLimit, long capacity) {
        this(softLimit, capacity, STALLED_AFTER);
    }

    Transit(long softLimit, long capacity, Duration stalledAfter) {
        this.softLimit = softLimit;
        this.capacity = capacity;
        this.stalledAfter = stalledAfter.toNanos();
    }

    /**
     * Reserves a slot of size one for a client that is waiting for the service. Throws a 503 if all slots are taken by
     * clients that have not stalled.
     *
     * @param clientKind names the kind of client in the log, such as "exports"
     */
    public Hold admit(String clientKind, Runnable onEvicted) {
        AtomicBoolean admitted = new AtomicBoolean();
        Hold slot = hold(() -> {
            if (admitted.get()) {
                onEvicted.run();
            }
        });
        admitted.set(slot.awaiting(1));
        if (!admitted.get()) {
            throw full(clientKind);
        }
        slot.rest();
        return slot;
    }

    /**
     * Returns the 503 for a client for which the budget has no memory or slot left, with the kind of client named in
     * its cause.
     */
    public static Problem full(String clientKind) {
        return Problem.unavailable(new RejectedExecutionException("Too many " + clientKind + " at once"));
    }

    /**
     * Creates a hold, which tracks how much of the budget the current request's client occupies. It is empty at first.
     *
     * @param onEvicted disconnects or fails the client after an eviction, and runs on this request's Vert.x context
     */
    public Hold hold(Runnable onEvicted) {
        return hold(this, onEvicted);
    }

    /**
     * Creates an empty hold, which tracks how much of the budget one client occupies, and counts it together with the
     * other holds of its owner, such as a tenant.
     *
     * @param owner groups the holds; above the capacity, the owner with the largest total loses its largest hold
     */
    public Hold hold(Object owner, Runnable onEvicted) {
        return new Hold(owner, onEvicted);
    }

    private Optional<Hold> largestHoldOfLargestOwner() {
        Map<Object, Long> byOwner = holds.stream()
                .collect(Collectors.groupingBy(hold -> hold.owner, Collectors.summingLong(hold -> hold.size)));
        Object largestOwner = Collections.max(byOwner.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        return holds.stream()
                .filter(hold -> hold.owner.equals(largestOwner))
                .reduce((largest, next) -> next.size >= largest.size ? next : largest);
    }

    private void evictOverLimit(Hold growing) {
        while (used > softLimit) {
            Hold victim = holds.stream()
                    .filter(hold ->
                            hold.waitingForClient && growing.lastProgressNanos - hold.lastProgressNanos > stalledAfter)
                    .findFirst()
                    .or(() -> used > capacity ? largestHoldOfLargestOwner() : Optional.empty())
                    .orElse(null);
            if (victim == null) {
                return;
            }
            victim.release();
            victim.request.runOnContext(any -> victim.onEvicted.run());
        }
    }
}
