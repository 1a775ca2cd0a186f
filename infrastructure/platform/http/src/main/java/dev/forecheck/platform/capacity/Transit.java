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

    private final long crowded;
    private final long capacity;
    private final long stalledAfter;

    /** The one that was heard from last comes last. */
    private final Set<Hold> holds = new LinkedHashSet<>();

    private long used;

    /** One client's part. */
    public final class Hold {
        private final Context request = requireNonNull(Vertx.currentContext(), "A hold needs a Vert.x context");
        private final Object owner;
        private final Runnable drop;
        private long size;
        private long heard;
        private boolean awaited;
        private boolean released;

        private Hold(Object owner, Runnable drop) {
            this.owner = owner;
            this.drop = drop;
        }

        /** The client has made progress, and more is awaited. Answers false if it has lost its place. */
        public boolean awaiting(long newSize) {
            synchronized (Transit.this) {
                if (!released) {
                    used += newSize - size;
                    size = newSize;
                    heard = System.nanoTime();
                    awaited = true;
                    holds.remove(this);
                    holds.add(this);
                    makeRoom(this);
                }
                return !released;
            }
        }

        /** It is the service's turn, so the client does not count as stalled. */
        public void rest() {
            synchronized (Transit.this) {
                awaited = false;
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

    public Transit(long crowded, long capacity) {
        this(crowded, capacity, STALLED_AFTER);
    }

    Transit(long crowded, long capacity, Duration stalledAfter) {
        this.crowded = crowded;
        this.capacity = capacity;
        this.stalledAfter = stalledAfter.toNanos();
    }

    /**
     * A place of size one for a client whose turn has not come yet. Throws a 503 if all are taken by clients that go on.
     *
     * @param what names the clients in the log
     */
    public Hold admit(String what, Runnable drop) {
        AtomicBoolean admitted = new AtomicBoolean();
        Hold place = hold(() -> {
            if (admitted.get()) {
                drop.run();
            }
        });
        admitted.set(place.awaiting(1));
        if (!admitted.get()) {
            throw full(what);
        }
        place.rest();
        return place;
    }

    public static Problem full(String what) {
        return Problem.unavailable(new RejectedExecutionException("Too many " + what + " at once"));
    }

    /** @param drop lets go of the client once it has lost its place; it runs on this request's context */
    public Hold hold(Runnable drop) {
        return hold(this, drop);
    }

    /** @param owner when the budget is full, the one whose holds are largest together loses one */
    public Hold hold(Object owner, Runnable drop) {
        return new Hold(owner, drop);
    }

    private Optional<Hold> largest() {
        Map<Object, Long> byOwner = holds.stream()
                .collect(Collectors.groupingBy(hold -> hold.owner, Collectors.summingLong(hold -> hold.size)));
        Object most = Collections.max(byOwner.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        return holds.stream()
                .filter(hold -> hold.owner.equals(most))
                .reduce((largest, next) -> next.size >= largest.size ? next : largest);
    }

    private void makeRoom(Hold asker) {
        while (used > crowded) {
            Hold loser = holds.stream()
                    .filter(hold -> hold.awaited && asker.heard - hold.heard > stalledAfter)
                    .findFirst()
                    .or(() -> used > capacity ? largest() : Optional.empty())
                    .orElse(null);
            if (loser == null) {
                return;
            }
            loser.release();
            loser.request.runOnContext(any -> loser.drop.run());
        }
    }
}
