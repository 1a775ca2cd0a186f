package dev.forecheck.platform.database.internal.client;

import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Exposes the current request's transaction in a bounded context to the code that stores changes to Panache entities.
 */
public abstract class OpenTransaction {
    private static final Map<String, Object> KEYS = new ConcurrentHashMap<>();

    /**
     * Returns the current request's transaction in this bounded context, or null if the request holds no connection
     * there.
     */
    public static @Nullable OpenTransaction of(String context) {
        return VertxContext.isOnDuplicatedContext() ? Vertx.currentContext().getLocal(key(context)) : null;
    }

    /** Returns the key under which a request's Vert.x context holds its connection of this bounded context. */
    protected static Object key(String context) {
        return KEYS.computeIfAbsent(context, any -> new Object());
    }

    /** Records that Hibernate has read this entity's row with the same statement that locked it. */
    public abstract void loadedWithLock(Object entity);

    /**
     * Tells whether the entity's row is certain to be as Hibernate read it. That is so if the row was locked when it
     * was read, and this transaction has written nothing.
     */
    public abstract boolean isUnchangedSinceLoad(Object entity);

    /** Ends the trust in what was loaded with a lock. After a flush, an entity's loaded state may hold values that were refused. */
    public abstract void forgetLoadedEntities();

    /**
     * Runs the transaction's first write without the savepoint that a retry after a conflict would need. If the write
     * does conflict, the transaction is restarted only to find the field error. It can then no longer commit, because
     * the restart has released its locks.
     *
     * @param retry validates and writes again, with a savepoint
     */
    public abstract Uni<Void> firstWrite(Supplier<Uni<Void>> write, Supplier<Uni<Void>> retry);
}
