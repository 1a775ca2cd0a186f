package dev.forecheck.platform.database.internal.client;

import dev.forecheck.platform.database.Conflict;
import dev.forecheck.validation.Problem;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Saves statements in a transaction whose first write changes a Panache entity that it has just loaded with a row lock.
 * Such a write needs no savepoint, and need not read the row again. Each transaction has one instance.
 */
public final class FirstWrite {
    private static final RequestLocal<FirstWrite> CURRENT = new RequestLocal<>();

    private final BooleanSupplier mayHaveWritten;
    private final Supplier<Uni<Void>> restart;
    private final Set<Object> lockedEntities = Collections.newSetFromMap(new IdentityHashMap<>(2));
    private boolean leftTriggerFlagsSet;
    private @Nullable Problem commitFailure;

    /**
     * Creates the object that tracks the locked entities and the first write of a transaction that is about to begin.
     *
     * @param mayHaveWritten tells whether the transaction has run a statement that may have changed a row
     * @param restart rolls the transaction back and begins it again
     */
    public FirstWrite(BooleanSupplier mayHaveWritten, Supplier<Uni<Void>> restart) {
        this.mayHaveWritten = mayHaveWritten;
        this.restart = restart;
    }

    /**
     * Returns the object that tracks the first write of the current request's transaction in this bounded context, or
     * null if no transaction is open.
     */
    public static @Nullable FirstWrite current(String context) {
        return CURRENT.get(context);
    }

    public void bindTo(Context request, String context) {
        CURRENT.set(request, context, this);
    }

    public static void unbindFrom(Context request, String context) {
        CURRENT.remove(request, context);
    }

    /** Records that Hibernate has read this entity's row with the same statement that locked it. */
    public void loadedWithLock(Object entity) {
        lockedEntities.add(entity);
    }

    /**
     * Tells whether the entity's row is certain to be as Hibernate read it. That is so if the row was locked when it
     * was read, and this transaction has written nothing.
     */
    public boolean isUnchangedSinceLoad(Object entity) {
        return !mayHaveWritten.getAsBoolean() && lockedEntities.contains(entity);
    }

    /**
     * Forgets which entities were loaded with a row lock, so that a later write reads their rows again. A further
     * statement may change those rows, and after a flush the state that Hibernate remembers for an entity may hold
     * values that were refused.
     */
    public void forgetLoadedEntities() {
        lockedEntities.clear();
    }

    /**
     * Runs the transaction's first write without the savepoint that a retry after a conflict would need. If the write
     * does conflict, the transaction is restarted only to find the field error. It can then no longer commit, because
     * the restart has released its locks.
     *
     * @param retry validates and writes again, with a savepoint
     */
    public Uni<Void> run(Supplier<Uni<Void>> write, Supplier<Uni<Void>> retry) {
        return write.get()
                .invoke(() -> leftTriggerFlagsSet = true)
                .onFailure(Conflict.class)
                .recoverWithUni(conflict -> {
                    Problem tryAgain = Problem.unavailable(conflict);
                    commitFailure = tryAgain;
                    return restart.get().chain(retry::get).onItem().failWith(() -> tryAgain);
                });
    }

    /**
     * Returns true, once, after the transaction's first write has left the database's audit trigger switched off, which
     * it does because it inserts its own audit entry. The caller must then switch the trigger on again before the
     * transaction's next statement.
     */
    public boolean takeTriggerReset() {
        boolean needed = leftTriggerFlagsSet;
        leftTriggerFlagsSet = false;
        return needed;
    }

    /**
     * Returns the error that the commit must fail with if a conflict has restarted the transaction and so released its
     * locks. Returns null if the transaction may commit.
     */
    public @Nullable Problem commitFailure() {
        return commitFailure;
    }
}
