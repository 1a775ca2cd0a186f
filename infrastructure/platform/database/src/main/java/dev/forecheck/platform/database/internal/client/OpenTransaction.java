package dev.forecheck.platform.database.internal.client;

import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The transaction that the current request has open in a context, as the bridge to Panache needs to know it. */
public abstract class OpenTransaction {
    private static final Map<String, Object> KEYS = new ConcurrentHashMap<>();

    /** Returns null if the request holds no connection of this context. */
    public static @Nullable OpenTransaction of(String context) {
        return VertxContext.isOnDuplicatedContext() ? Vertx.currentContext().getLocal(key(context)) : null;
    }

    /** Returns the key under which a request's Vert.x context holds its connection of this bounded context. */
    protected static Object key(String context) {
        return KEYS.computeIfAbsent(context, any -> new Object());
    }

    /** Notes that Hibernate has read this entity's row with the same statement that locked it. */
    public abstract void loadedWithLock(Object entity);

    /** Tells whether the entity's row must still be as Hibernate read it: it is locked, and nothing has been written since. */
    public abstract boolean isUnchangedSinceLoad(Object entity);

    /**
     * Runs the transaction's first write without the savepoint that a lost race would need. If it does lose one, the
     * transaction starts over only to find the field error, and can no longer commit, because it has given up its locks.
     *
     * @param repetition validates and writes again with a savepoint
     */
    public abstract Uni<Void> firstWrite(Supplier<Uni<Void>> write, Supplier<Uni<Void>> repetition);
}
