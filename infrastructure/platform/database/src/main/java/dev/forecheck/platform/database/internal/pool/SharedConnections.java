package dev.forecheck.platform.database.internal.pool;

import dev.forecheck.platform.database.internal.address.DatabaseAddress;
import dev.forecheck.platform.database.internal.address.DatabaseEndpoint;
import dev.forecheck.platform.database.internal.client.ForwardingConnection;
import dev.forecheck.platform.database.internal.client.SuppliedPool;
import dev.forecheck.platform.database.internal.client.Timeouts;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.impl.ContextInternal;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.SqlConnection;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * The connections that the tenants on one server share in one context. The pg client's pool serves one database, so
 * each connection is a pool of one. They open on demand, move to whichever database needs them, and close when idle.
 */
final class SharedConnections implements AutoCloseable {

    private final PoolFactory connector;
    private final int size;
    private final long sweeper;
    private final Map<DatabaseAddress, Database> databases = new LinkedHashMap<>();

    /** The longest idle comes first. */
    private final List<Slot> idle = new ArrayList<>();

    private int busy;

    private record Slot(Database database, Pool pool, long since) {}

    private static final class Database {
        private final DatabaseEndpoint endpoint;
        private final Deque<Promise<Slot>> waiting = new ArrayDeque<>();
        private int busy;
        private long served = System.nanoTime();

        Database(DatabaseEndpoint endpoint) {
            this.endpoint = endpoint;
        }
    }

    SharedConnections(PoolFactory connector, int size, Duration longestIdle) {
        this.connector = connector;
        this.size = size;
        this.sweeper = connector.vertx().setPeriodic(2000, id -> closeIdle(longestIdle));
    }

    synchronized Pool poolOf(DatabaseEndpoint endpoint) {
        Database database = databases.computeIfAbsent(endpoint.address(), any -> new Database(endpoint));
        return new SuppliedPool(() -> lend(database), () -> database.busy, Future::succeededFuture);
    }

    @Override
    public void close() {
        connector.vertx().cancelTimer(sweeper);
        closeIdle(Duration.ZERO);
    }

    private Future<SqlConnection> lend(Database database) {
        Promise<Slot> turn = ((ContextInternal) connector.vertx().getOrCreateContext()).promise();
        if (!enqueue(database, turn)) {
            turn.fail(new RejectedExecutionException("Too many statements wait for " + database.endpoint.address()));
        }
        dispatch();
        long timer = connector.vertx().setTimer(Timeouts.DATABASE_CALL.toMillis(), id -> {
            if (withdraw(database, turn)) {
                turn.fail(new TimeoutException("No connection to " + database.endpoint.address() + " came free"));
            }
        });
        return turn.future()
                .andThen(any -> connector.vertx().cancelTimer(timer))
                .compose(slot -> slot.pool()
                        .getConnection()
                        .onFailure(failure -> giveBack(slot))
                        .map(connection -> returning(connection, slot)));
    }

    private SqlConnection returning(SqlConnection connection, Slot slot) {
        AtomicBoolean closed = new AtomicBoolean();
        return new ForwardingConnection(connection) {
            @Override
            public Future<Void> close() {
                return closed.getAndSet(true)
                        ? Future.succeededFuture()
                        : delegate.close().andThen(any -> giveBack(slot));
            }
        };
    }

    private synchronized boolean enqueue(Database database, Promise<Slot> turn) {
        return database.waiting.size() < connector.options().getMaxWaitQueueSize() && database.waiting.add(turn);
    }

    private synchronized boolean withdraw(Database database, Promise<Slot> turn) {
        return database.waiting.remove(turn);
    }

    private void giveBack(Slot slot) {
        synchronized (this) {
            busy--;
            slot.database().busy--;
            idle.add(new Slot(slot.database(), slot.pool(), System.nanoTime()));
        }
        dispatch();
    }

    private void dispatch() {
        for (Runnable grant = nextGrant(); grant != null; grant = nextGrant()) {
            grant.run();
        }
    }

    /** The database with the fewest connections goes first. It is told outside the lock. */
    private synchronized @Nullable Runnable nextGrant() {
        Database next = databases.values().stream()
                .filter(database -> !database.waiting.isEmpty() && mayTakeAnother(database))
                .min(Comparator.<Database>comparingInt(database -> database.busy)
                        .thenComparingLong(database -> database.served))
                .orElse(null);
        if (next == null) {
            return null;
        }
        Promise<Slot> turn = next.waiting.remove();
        busy++;
        next.busy++;
        next.served = System.nanoTime();
        for (int index = idle.size() - 1; index >= 0; index--) {
            if (idle.get(index).database() == next) {
                Slot own = idle.remove(index);
                return () -> turn.complete(own);
            }
        }
        Slot taken = busy + idle.size() > size ? idle.remove(0) : null;
        return () -> (taken == null ? Future.succeededFuture() : taken.pool().close())
                .onComplete(closed -> turn.complete(
                        new Slot(next, connector.pool(connector.context() + "-shared", next.endpoint, 1), 0)));
    }

    /** One database gets at most two fifths, and the last fifth is kept for those that have none. */
    private boolean mayTakeAnother(Database database) {
        if (database.busy == 0) {
            return busy < size;
        }
        return database.busy < connector.options().getMaxSize()
                && (databases.size() == 1 ? busy < size : database.busy < size * 2 / 5 && busy < size * 4 / 5);
    }

    private synchronized void closeIdle(Duration longest) {
        while (!idle.isEmpty() && System.nanoTime() - idle.get(0).since() >= longest.toNanos()) {
            idle.remove(0).pool().close();
        }
    }
}
