package dev.forecheck.platform.database;

import dev.forecheck.platform.database.internal.client.FirstWrite;
import dev.forecheck.platform.database.internal.client.ForwardingConnection;
import dev.forecheck.platform.database.internal.client.RequestLocal;
import dev.forecheck.validation.Problem;
import io.smallrye.mutiny.Uni;
import io.vertx.core.AsyncResult;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.sqlclient.PrepareOptions;
import io.vertx.sqlclient.PreparedQuery;
import io.vertx.sqlclient.Query;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.RowSet;
import io.vertx.sqlclient.SqlConnection;
import io.vertx.sqlclient.Transaction;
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
final class RequestConnection {
    private static final Pattern WRITE_STATEMENT =
            Pattern.compile("\\s*(insert|update|delete|merge|with)\\b", Pattern.CASE_INSENSITIVE);
    private static final RequestLocal<RequestConnection> HELD = new RequestLocal<>();

    private final SqlConnection connection;
    private final Context request;
    private final String context;
    private final Supplier<Uni<Void>> afterHibernateWrites;
    private @Nullable OpenTransaction open;
    private Mutiny.@Nullable Session session;
    private @Nullable Uni<Void> pendingFlush;
    private boolean hibernateHasWritten;
    private Future<?> pendingRollback = Future.succeededFuture();

    private record OpenTransaction(UnitOfWork work, FirstWrite firstWrite) {}

    private RequestConnection(
            SqlConnection connection, Context request, String context, Supplier<Uni<Void>> afterHibernateWrites) {
        this.connection = connection;
        this.request = request;
        this.context = context;
        this.afterHibernateWrites = afterHibernateWrites;
    }

    /**
     * Makes a connection that Hibernate has just taken from the pool the request's own, and returns the connection that
     * Hibernate is to use. If the request already has one, the application has opened a second session by hand, and
     * that session's connection is not shared.
     *
     * @param afterHibernateWrites runs before the commit if Hibernate has changed rows with statements of its own
     */
    static SqlConnection bind(
            SqlConnection connection, Context request, String context, Supplier<Uni<Void>> afterHibernateWrites) {
        if (HELD.get(request, context) != null) {
            return connection;
        }
        RequestConnection held = new RequestConnection(connection, request, context, afterHibernateWrites);
        HELD.set(request, context, held);
        return held.new SessionConnection();
    }

    /** Returns the connection that the current request holds in this bounded context, or null if it holds none. */
    static @Nullable RequestConnection heldIn(String context) {
        return HELD.get(context);
    }

    boolean inTransaction() {
        return open != null;
    }

    UnitOfWork work(Mutiny.@Nullable Session current) {
        session = current == null ? session : current;
        return open != null ? open.work() : new UnitOfWork(connection);
    }

    private Uni<Void> begin() {
        UnitOfWork work = new UnitOfWork(connection, () -> flush().chain(this::beforeOwnStatement));
        FirstWrite firstWrite = new FirstWrite(
                work::mayHaveWritten,
                () -> work.executeWithoutFlush("rollback").chain(() -> work.executeWithoutFlush("begin")));
        open = new OpenTransaction(work, firstWrite);
        firstWrite.bindTo(request, context);
        return work.executeWithoutFlush("begin").onFailure().invoke(this::rollBack);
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
            pendingFlush = current.flush()
                    .runSubscriptionOn(task -> request.runOnContext(any -> task.run()))
                    .onTermination()
                    .invoke(() -> pendingFlush = null)
                    .memoize()
                    .indefinitely();
        }
        return pendingFlush;
    }

    /**
     * Switches the audit trigger on again before a {@link UnitOfWork} runs a statement, if the transaction's first
     * write has left it off. The platform's writes switch that trigger off because they insert their own audit entries.
     */
    private Uni<Void> beforeOwnStatement() {
        if (open == null) {
            return Uni.createFrom().voidItem();
        }
        open.firstWrite().forgetLoadedEntities();
        return open.firstWrite().takeTriggerReset()
                ? open.work().executeWithoutFlush(UnitOfWork.RESET_TRIGGER_FLAGS)
                : Uni.createFrom().voidItem();
    }

    /**
     * Notes a statement that Hibernate is about to run, so that the transaction knows whether it may have changed rows.
     * It first switches the database's audit trigger on again if an earlier write of a resource, which inserts its own
     * audit entries, may have switched it off.
     */
    private void beforeHibernateStatement(String sql) {
        if (open == null) {
            return;
        }
        open.work().recordStatement(sql);
        // Entities that were loaded with a row lock no longer count as current. Any further statement may change their
        // rows, since even a select can call a function that writes.
        open.firstWrite().forgetLoadedEntities();
        boolean writes = WRITE_STATEMENT.matcher(sql).lookingAt();
        hibernateHasWritten |= writes;
        if (open.firstWrite().takeTriggerReset() || writes) {
            connection.query(UnitOfWork.RESET_TRIGGER_FLAGS).execute();
        }
    }

    private Uni<Void> commit() {
        UnitOfWork work = work(null);
        Problem failure = open == null ? null : open.firstWrite().commitFailure();
        Uni<Void> ready = failure != null
                ? Uni.createFrom().failure(failure)
                : hibernateHasWritten
                        ? afterHibernateWrites.get()
                        : Uni.createFrom().voidItem();
        return ready.call(work::commitOrRollBack)
                .invoke(this::clearTransaction)
                .onFailure()
                .invoke(this::rollBack);
    }

    private Future<Void> rollBack() {
        if (open != null) {
            clearTransaction();
            pendingRollback = connection.query("rollback").execute();
        }
        return Future.succeededFuture();
    }

    private void clearTransaction() {
        work(null).close();
        open = null;
        hibernateHasWritten = false;
        FirstWrite.unbindFrom(request, context);
    }

    /** Wraps the connection for Hibernate, and routes Hibernate's transaction to the request's {@link UnitOfWork}. */
    private final class SessionConnection extends ForwardingConnection {
        private final Transaction transaction = new SessionTransaction();

        SessionConnection() {
            super(connection);
        }

        @Override
        public Future<Transaction> begin() {
            return Deadline.toFuture(RequestConnection.this.begin().replaceWith(transaction));
        }

        @Override
        public Transaction transaction() {
            return open == null ? super.transaction() : transaction;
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
            HELD.remove(request, context);
            // The caller does not wait for the connection to close, because the server may hang. The connection returns
            // to the pool only once the server has answered the rollback.
            return rollBack().onComplete(any -> pendingRollback.onComplete(rolledBack -> connection.close()));
        }
    }

    /** Passes Hibernate's commit and rollback on to the enclosing {@link RequestConnection}. */
    private final class SessionTransaction implements Transaction {
        @Override
        public Future<Void> commit() {
            return Deadline.toFuture(RequestConnection.this.commit());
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
