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
 * The connection that Hibernate has taken for a request, which the request's other SQL then shares. Its transaction is a
 * {@link UnitOfWork} and not the pg client's own, which cannot go on after a rollback to a savepoint.
 */
final class RequestConnection extends OpenTransaction {
    private static final Pattern WRITE =
            Pattern.compile("\\s*(insert|update|delete|merge|with)\\b", Pattern.CASE_INSENSITIVE);

    private final SqlConnection connection;
    private final Supplier<Uni<Void>> afterPlainWrites;
    private @Nullable UnitOfWork open;
    private Mutiny.@Nullable Session session;
    private @Nullable Uni<Void> flush;
    private boolean wrotePlainly;
    private final Set<Object> lockedEntities = Collections.newSetFromMap(new IdentityHashMap<>(2));

    /** Whether a write has left the auditing trigger switched off, which the next statement must first undo. */
    private boolean flagsAreSet;

    /** The failure that takes the place of the commit, once a lost race has made the transaction start over. */
    private @Nullable Problem lostLocks;

    private Future<?> idle = Future.succeededFuture();

    /** @param afterPlainWrites runs before the commit if Hibernate itself has changed rows */
    RequestConnection(SqlConnection connection, Supplier<Uni<Void>> afterPlainWrites) {
        this.connection = connection;
        this.afterPlainWrites = afterPlainWrites;
    }

    static @Nullable RequestConnection heldIn(String context) {
        return (RequestConnection) OpenTransaction.of(context);
    }

    @Override
    public void loadedWithLock(Object entity) {
        if (open != null) {
            lockedEntities.add(entity);
        }
    }

    @Override
    public boolean isUnchangedSinceLoad(Object entity) {
        return open != null && !open.mayHaveWritten() && lockedEntities.contains(entity);
    }

    @Override
    public Uni<Void> firstWrite(Supplier<Uni<Void>> write, Supplier<Uni<Void>> repetition) {
        UnitOfWork work = requireNonNull(open);
        return write.get()
                .invoke(() -> flagsAreSet = true)
                .onFailure(Conflict.class)
                .recoverWithUni(conflict -> {
                    Problem tryAgain = Problem.unavailable(conflict);
                    lostLocks = tryAgain;
                    return work.control("rollback")
                            .chain(() -> work.control("begin"))
                            .chain(repetition::get)
                            .onItem()
                            .failWith(() -> tryAgain);
                });
    }

    boolean inTransaction() {
        return open != null;
    }

    UnitOfWork work(Mutiny.@Nullable Session current) {
        session = current == null ? session : current;
        return open != null ? open : new UnitOfWork(connection);
    }

    /**
     * Notes this connection on the request's Vert.x context, and returns the connection that Hibernate is to use. A second
     * session, which the application has opened by hand, keeps its connection to itself.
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
        open = new UnitOfWork(connection, () -> flush().chain(this::resetFlags));
        return open.control("begin").onFailure().invoke(this::rollBack);
    }

    /** SQL must see what the session holds. The flush starts a tick later, so that statements sent side by side all wait. */
    private Uni<Void> flush() {
        Mutiny.Session current = session;
        PersistenceContext held = current instanceof MutinySessionImpl own
                ? own.unwrap(ReactiveSession.class).getPersistenceContext()
                : null;
        if (current == null
                || held == null
                || held.getNumberOfManagedEntities() == 0
                || held.isFlushing()
                || held.getCascadeLevel() > 0) {
            return Uni.createFrom().voidItem();
        }
        if (flush == null) {
            Context request = Vertx.currentContext();
            flush = current.flush()
                    .runSubscriptionOn(task -> request.runOnContext(any -> task.run()))
                    .onTermination()
                    .invoke(() -> flush = null)
                    .memoize()
                    .indefinitely();
        }
        return flush;
    }

    private Uni<Void> resetFlags() {
        if (!flagsAreSet || open == null) {
            return Uni.createFrom().voidItem();
        }
        flagsAreSet = false;
        return open.control(UnitOfWork.RESET_FLAGS);
    }

    /** An earlier write of a resource has switched the auditing trigger off. */
    private void watch(String sql) {
        if (open != null) {
            open.noteStatement(sql);
        }
        if (open != null && WRITE.matcher(sql).lookingAt()) {
            wrotePlainly = true;
            connection.query(UnitOfWork.RESET_FLAGS).execute();
        }
    }

    private Uni<Void> commit() {
        UnitOfWork work = work(null);
        Uni<Void> ready = lostLocks != null
                ? Uni.createFrom().failure(lostLocks)
                : wrotePlainly ? afterPlainWrites.get() : Uni.createFrom().voidItem();
        return ready.call(work::finish).invoke(this::end).onFailure().invoke(this::rollBack);
    }

    private Future<Void> rollBack() {
        if (open != null) {
            end();
            idle = connection.query("rollback").execute();
        }
        return Future.succeededFuture();
    }

    private void end() {
        work(null).close();
        open = null;
        wrotePlainly = false;
        flagsAreSet = false;
        lostLocks = null;
        lockedEntities.clear();
    }

    static <T> Future<T> future(Uni<T> work) {
        return Future.fromCompletionStage(work.subscribeAsCompletionStage(), Vertx.currentContext());
    }

    /** Hibernate's view of the connection, whose transaction is the request's {@link UnitOfWork}. */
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
            return open == null ? super.transaction() : transaction;
        }

        @Override
        public Query<RowSet<Row>> query(String sql) {
            watch(sql);
            return super.query(sql);
        }

        @Override
        public PreparedQuery<RowSet<Row>> preparedQuery(String sql) {
            watch(sql);
            return super.preparedQuery(sql);
        }

        @Override
        public PreparedQuery<RowSet<Row>> preparedQuery(String sql, PrepareOptions options) {
            watch(sql);
            return super.preparedQuery(sql, options);
        }

        @Override
        public Future<Void> close() {
            unbind.run();
            // The close is not awaited, since the server may hang. The connection stays out of the pool until it
            // answers.
            return rollBack().onComplete(any -> idle.onComplete(over -> connection.close()));
        }
    }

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
