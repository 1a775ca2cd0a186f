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
 * Shares a limited number of connections among the tenants that one bounded context has on one server. A pool of the pg
 * client serves only one database, so each connection is a pool of size one. Connections are opened on demand, are
 * replaced when another database needs their slot, and are closed when idle.
 */
final class SharedConnections implements AutoCloseable {

    private final PoolFactory poolFactory;
    private final int maxConnections;
    private final long idleTimer;
    private final Map<DatabaseAddress, Database> databases = new LinkedHashMap<>();

    /** The idle connections are kept in order, with the one that has been idle longest first. */
    private final List<Slot> idle = new ArrayList<>();

    private int inUse;

    /** Holds one connection to a database, in the form of a pool of size one. */
    private record Slot(Database database, Pool pool, long idleSinceNanos) {}

    /** Tracks how many connections one database is using, and which requests are waiting for one. */
    private static final class Database {
        private final DatabaseEndpoint endpoint;
        private final Deque<Promise<Slot>> waiting = new ArrayDeque<>();
        private int inUse;
        private long lastServedNanos = System.nanoTime();

        Database(DatabaseEndpoint endpoint) {
            this.endpoint = endpoint;
        }
    }

    SharedConnections(PoolFactory poolFactory, int maxConnections, Duration idleTimeout) {
        this.poolFactory = poolFactory;
        this.maxConnections = maxConnections;
        this.idleTimer = poolFactory.vertx().setPeriodic(2000, id -> closeIdle(idleTimeout));
    }

    synchronized Pool poolOf(DatabaseEndpoint endpoint) {
        Database database = databases.computeIfAbsent(endpoint.address(), any -> new Database(endpoint));
        return new SuppliedPool(() -> acquire(database), () -> database.inUse, Future::succeededFuture);
    }

    @Override
    public void close() {
        poolFactory.vertx().cancelTimer(idleTimer);
        closeIdle(Duration.ZERO);
    }

    private Future<SqlConnection> acquire(Database database) {
        Promise<Slot> waiter = ((ContextInternal) poolFactory.vertx().getOrCreateContext()).promise();
        if (!enqueue(database, waiter)) {
            waiter.fail(new RejectedExecutionException("Too many statements wait for " + database.endpoint.address()));
        }
        dispatch();
        long timer = poolFactory.vertx().setTimer(Timeouts.DATABASE_CALL.toMillis(), id -> {
            if (removeWaiter(database, waiter)) {
                waiter.fail(new TimeoutException("No connection to " + database.endpoint.address() + " came free"));
            }
        });
        return waiter.future()
                .andThen(any -> poolFactory.vertx().cancelTimer(timer))
                .compose(slot -> slot.pool()
                        .getConnection()
                        .onFailure(failure -> release(slot))
                        .map(connection -> releasingOnClose(connection, slot)));
    }

    private SqlConnection releasingOnClose(SqlConnection connection, Slot slot) {
        AtomicBoolean closed = new AtomicBoolean();
        return new ForwardingConnection(connection) {
            @Override
            public Future<Void> close() {
                return closed.getAndSet(true)
                        ? Future.succeededFuture()
                        : delegate.close().andThen(any -> release(slot));
            }
        };
    }

    private synchronized boolean enqueue(Database database, Promise<Slot> waiter) {
        return database.waiting.size() < poolFactory.options().getMaxWaitQueueSize() && database.waiting.add(waiter);
    }

    private synchronized boolean removeWaiter(Database database, Promise<Slot> waiter) {
        return database.waiting.remove(waiter);
    }

    private void release(Slot slot) {
        synchronized (this) {
            inUse--;
            slot.database().inUse--;
            idle.add(new Slot(slot.database(), slot.pool(), System.nanoTime()));
        }
        dispatch();
    }

    private void dispatch() {
        for (Runnable grant = nextGrant(); grant != null; grant = nextGrant()) {
            grant.run();
        }
    }

    /**
     * Assigns a connection to a waiting request of the database that is using the fewest. Returns the action that hands
     * the connection over, which must run outside the lock, or null if no request can be served now.
     */
    private synchronized @Nullable Runnable nextGrant() {
        Database next = databases.values().stream()
                .filter(database -> !database.waiting.isEmpty() && mayTakeAnother(database))
                .min(Comparator.<Database>comparingInt(database -> database.inUse)
                        .thenComparingLong(database -> database.lastServedNanos))
                .orElse(null);
        if (next == null) {
            return null;
        }
        Promise<Slot> waiter = next.waiting.remove();
        inUse++;
        next.inUse++;
        next.lastServedNanos = System.nanoTime();
        for (int index = idle.size() - 1; index >= 0; index--) {
            if (idle.get(index).database() == next) {
                Slot reused = idle.remove(index);
                return () -> waiter.complete(reused);
            }
        }
        Slot evicted = inUse + idle.size() > maxConnections ? idle.remove(0) : null;
        return () -> (evicted == null
                        ? Future.succeededFuture()
                        : evicted.pool().close())
                .onComplete(closed -> waiter.complete(
                        new Slot(next, poolFactory.pool(poolFactory.context() + "-shared", next.endpoint, 1), 0)));
    }

    /**
     * Tells whether a tenant's database may take one more of the shared connections. Among several databases, one gets
     * at most two fifths of the connections, and the last fifth is reserved for databases that have none, so that a
     * busy tenant cannot keep the others out.
     */
    private boolean mayTakeAnother(Database database) {
        if (database.inUse == 0) {
            return inUse < maxConnections;
        }
        return database.inUse < poolFactory.options().getMaxSize()
                && (databases.size() == 1
                        ? inUse < maxConnections
                        : database.inUse < maxConnections * 2 / 5 && inUse < maxConnections * 4 / 5);
    }

    private synchronized void closeIdle(Duration idleTimeout) {
        while (!idle.isEmpty() && System.nanoTime() - idle.get(0).idleSinceNanos() >= idleTimeout.toNanos()) {
            idle.remove(0).pool().close();
        }
    }
}
