package dev.forecheck.platform.database;

import static java.util.Objects.requireNonNull;

import dev.forecheck.platform.database.internal.client.ForwardingConnection;
import dev.forecheck.platform.database.internal.client.OpenTransaction;
import dev.forecheck.validation.Problem;
import io.smallrye.mutiny.Uni;
import io.vertx.core.AsyncResult;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.sqlclient.PrepareOptions;
import io.vertx.sqlclient.PreparedQuery;
import io.vertx.sqlclient.Query;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.RowSet;
import io.vertx.sqlclient.SqlConnection;
import io.vertx.sqlclient.Transaction;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.hibernate.engine.spi.PersistenceContext;
import org.hibernate.reactive.mutiny.Mutiny;
import org.hibernate.reactive.mutiny.impl.MutinySessionImpl;
import org.hibernate.reactive.session.ReactiveSession;
import org.jspecify.annotations.Nullable;

/**
 * Represents the connection that Hibernate has taken for a request, on which the request's other SQL then runs too. Its
 * transaction is managed by a {@link UnitOfWork}, because the pg client's own transaction cannot continue after a
 * rollback to a savepoint.
 */
final class RequestConnection extends OpenTransaction {
    private static final Pattern WRITE_STATEMENT =
            Pattern.compile("\\s*(insert|update|delete|merge|with)\\b", Pattern.CASE_INSENSITIVE);

    private final SqlConnection connection;
    private final Supplier<Uni<Void>> afterHibernateWrites;
    private @Nullable UnitOfWork activeTransaction;
    private Mutiny.@Nullable Session session;
    private @Nullable Uni<Void> pendingFlush;
    private boolean hibernateHasWritten;
    private final Set<Object> lockedEntities = Collections.newSetFromMap(new IdentityHashMap<>(2));

    /**
     * This flag is true while the last write has left the audit trigger switched off. The next statement of the unit of
     * work must switch the trigger on again first.
     */
    private boolean triggerFlagsAreSet;

    /**
     * The commit fails with this problem if a conflict has forced the transaction to restart, which released its locks.
     */
    private @Nullable Problem commitFailure;

    private Future<?> pendingRollback = Future.succeededFuture();

    /**
     * Wraps a connection that Hibernate has just taken from the pool.
     *
     * @param afterHibernateWrites runs before the commit if Hibernate has changed rows with statements of its own
     */
    RequestConnection(SqlConnection connection, Supplier<Uni<Void>> afterHibernateWrites) {
        this.connection = connection;
        this.afterHibernateWrites = afterHibernateWrites;
    }

    /** Returns the connection that the current request holds in this bounded context, or null if it holds none. */
    static @Nullable RequestConnection heldIn(String context) {
        return (RequestConnection) OpenTransaction.of(context);
    }

    @Override
    public void loadedWithLock(Object entity) {
        if (activeTransaction != null) {
            lockedEntities.add(entity);
        }
    }

    @Override
    public void forgetLoadedEntities() {
        lockedEntities.clear();
    }

    @Override
    public boolean isUnchangedSinceLoad(Object entity) {
        return activeTransaction != null && !activeTransaction.mayHaveWritten() && lockedEntities.contains(entity);
    }

    @Override
    public Uni<Void> firstWrite(Supplier<Uni<Void>> write, Supplier<Uni<Void>> retry) {
        UnitOfWork work = requireNonNull(activeTransaction);
        return write.get()
                .invoke(() -> triggerFlagsAreSet = true)
                .onFailure(Conflict.class)
                .recoverWithUni(conflict -> {
                    Problem tryAgain = Problem.unavailable(conflict);
                    commitFailure = tryAgain;
                    return work.executeWithoutFlush("rollback")
                            .chain(() -> work.executeWithoutFlush("begin"))
                            .chain(retry::get)
                            .onItem()
                            .failWith(() -> tryAgain);
                });
    }

    boolean inTransaction() {
        return activeTransaction != null;
    }

    UnitOfWork work(Mutiny.@Nullable Session current) {
        session = current == null ? session : current;
        return activeTransaction != null ? activeTransaction : new UnitOfWork(connection);
    }

    /**
     * Stores this connection in the request's Vert.x context, and returns the connection that Hibernate is to use. If
     * the request already has a connection, the application has opened a second session by hand, and that session's
     * connection is not shared.
     */
    SqlConnection bindTo(Context request, String context) {
        Object key = key(context);
        if (request.getLocal(key) != null) {
            return connection;
        }
        request.putLocal(key, this);
        return new SessionConnection(() -> request.removeLocal(key));
    }

    private Uni<Void> begin() {
        activeTransaction = new UnitOfWork(
                connection, () -> flush().chain(this::resetTriggerFlags).invoke(this::forgetLoadedEntities));
        return activeTransaction.executeWithoutFlush("begin").onFailure().invoke(this::rollBack);
    }

    /**
     * Flushes the Hibernate session, so that SQL sees the session's pending changes. The flush starts on the next turn
     * of the event loop, so that statements which are sent concurrently all wait for the same flush.
     */
    private Uni<Void> flush() {
        Mutiny.Session current = session;
        PersistenceContext persistenceContext = current instanceof MutinySessionImpl reactiveSession
                ? reactiveSession.unwrap(ReactiveSession.class).getPersistenceContext()
                : null;
        if (current == null
                || persistenceContext == null
                || persistenceContext.getNumberOfManagedEntities() == 0
                || persistenceContext.isFlushing()
                || persistenceContext.getCascadeLevel() > 0) {
            return Uni.createFrom().voidItem();
        }
        if (pendingFlush == null) {
            Context request = Vertx.currentContext();
            pendingFlush = current.flush()
                    .runSubscriptionOn(task -> request.runOnContext(any -> task.run()))
                    .onTermination()
                    .invoke(() -> pendingFlush = null)
                    .memoize()
                    .indefinitely();
        }
        return pendingFlush;
    }

    private Uni<Void> resetTriggerFlags() {
        if (!triggerFlagsAreSet || activeTransaction == null) {
            return Uni.createFrom().voidItem();
        }
        triggerFlagsAreSet = false;
        return activeTransaction.executeWithoutFlush(UnitOfWork.RESET_TRIGGER_FLAGS);
    }

    /**
     * Records a statement that Hibernate is about to run. It first switches the audit trigger on again if an earlier write
     * of a resource may have switched it off.
     */
    private void beforeHibernateStatement(String sql) {
        if (activeTransaction == null) {
            return;
        }
        activeTransaction.recordStatement(sql);
        // Any further statement may change a locked row, since even a select can call a function that writes.
        forgetLoadedEntities();
        boolean writes = WRITE_STATEMENT.matcher(sql).lookingAt();
        hibernateHasWritten |= writes;
        if (writes || triggerFlagsAreSet) {
            triggerFlagsAreSet = false;
            connection.query(UnitOfWork.RESET_TRIGGER_FLAGS).execute();
        }
    }

    private Uni<Void> commit() {
        UnitOfWork work = work(null);
        Uni<Void> ready = commitFailure != null
                ? Uni.createFrom().failure(commitFailure)
                : hibernateHasWritten
                        ? afterHibernateWrites.get()
                        : Uni.createFrom().voidItem();
        return ready.call(work::commitOrRollBack)
                .invoke(this::clearTransaction)
                .onFailure()
                .invoke(this::rollBack);
    }

    private Future<Void> rollBack() {
        if (activeTransaction != null) {
            clearTransaction();
            pendingRollback = connection.query("rollback").execute();
        }
        return Future.succeededFuture();
    }

    private void clearTransaction() {
        work(null).close();
        activeTransaction = null;
        hibernateHasWritten = false;
        triggerFlagsAreSet = false;
        commitFailure = null;
        lockedEntities.clear();
    }

    static <T> Future<T> future(Uni<T> work) {
        return Future.fromCompletionStage(work.subscribeAsCompletionStage(), Vertx.currentContext());
    }

    /** Wraps the connection for Hibernate, and routes Hibernate's transaction to the request's {@link UnitOfWork}. */
    private final class SessionConnection extends ForwardingConnection {
        private final Transaction transaction = new SessionTransaction();
        private final Runnable unbind;

        SessionConnection(Runnable unbind) {
            super(connection);
            this.unbind = unbind;
        }

        @Override
        public Future<Transaction> begin() {
            return future(RequestConnection.this.begin().replaceWith(transaction));
        }

        @Override
        public Transaction transaction() {
            return activeTransaction == null ? super.transaction() : transaction;
        }

        @Override
        public Query<RowSet<Row>> query(String sql) {
            beforeHibernateStatement(sql);
            return super.query(sql);
        }

        @Override
        public PreparedQuery<RowSet<Row>> preparedQuery(String sql) {
            beforeHibernateStatement(sql);
            return super.preparedQuery(sql);
        }

        @Override
        public PreparedQuery<RowSet<Row>> preparedQuery(String sql, PrepareOptions options) {
            beforeHibernateStatement(sql);
            return super.preparedQuery(sql, options);
        }

        @Override
        public Future<Void> close() {
            unbind.run();
            // The caller does not wait for the connection to close, because the server may hang. The connection returns
            // to the pool only once the server has answered the rollback.
            return rollBack().onComplete(any -> pendingRollback.onComplete(rolledBack -> connection.close()));
        }
    }

    /** Passes Hibernate's commit and rollback on to the enclosing {@link RequestConnection}. */
    private final class SessionTransaction implements Transaction {
        @Override
        public Future<Void> commit() {
            return future(RequestConnection.this.commit());
        }

        @Override
        public Future<Void> rollback() {
            return rollBack();
        }

        @Override
        public Future<Void> completion() {
            throw new UnsupportedOperationException("Hibernate ends this transaction");
        }

        @Override
        public void commit(Handler<AsyncResult<Void>> handler) {
            commit().onComplete(handler);
        }

        @Override
        public void rollback(Handler<AsyncResult<Void>> handler) {
            rollback().onComplete(handler);
        }

        @Override
        public void completion(Handler<AsyncResult<Void>> handler) {
            completion().onComplete(handler);
        }
    }
}
