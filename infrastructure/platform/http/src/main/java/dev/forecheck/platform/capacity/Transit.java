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
 * A budget for what is held while a client sends or receives. Nobody waits for it. Once it is crowded, the clients that
 * have stalled longest lose their places, so they cannot keep others out. Once it is full, the one that holds most does.
 */
public final class Transit {
    private static final Duration STALLED_AFTER = Duration.ofSeconds(2);

    private final long softLimit;
    private final long capacity;
    private final long stalledAfter;

    /** The one that was heard from last comes last. */
    private final Set<Hold> holds = new LinkedHashSet<>();

    private long used;

    /** One client's part. */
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

        /** The client has made progress, and more is awaited. Answers false if it has lost its place. */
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

        /** It is the service's turn, so the client does not count as stalled. */
        public void rest() {
            synchronized (Transit.this) {
                waitingForClient = false;
            }
        }

        /** Answers false if it had been released or dropped before. */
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

    public Transit(long softLimit, long capacity) {
        this(softLimit, capacity, STALLED_AFTER);
    }

    Transit(long softLimit, long capacity, Duration stalledAfter) {
        this.softLimit = softLimit;
        this.capacity = capacity;
        this.stalledAfter = stalledAfter.toNanos();
    }

    /**
     * A place of size one for a client whose turn has not come yet. Throws a 503 if all are taken by clients that go on.
     *
     * @param clientKind names the clients in the log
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

    public static Problem full(String clientKind) {
        return Problem.unavailable(new RejectedExecutionException("Too many " + clientKind + " at once"));
    }

    /** @param onEvicted lets go of the client once it has lost its place; it runs on this request's context */
    public Hold hold(Runnable onEvicted) {
        return hold(this, onEvicted);
    }

    /** @param owner when the budget is full, the one whose holds are largest together loses one */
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
