package dev.forecheck.platform.database;

import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.SqlConnection;
import io.vertx.sqlclient.Transaction;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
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
final class RequestConnection {
    private static final Pattern WRITE =
            Pattern.compile("\\s*(insert|update|delete|merge|with)\\b", Pattern.CASE_INSENSITIVE);

    private static final Map<String, Object> KEYS = new ConcurrentHashMap<>();

    private final SqlConnection connection;
    private final Supplier<Uni<Void>> afterPlainWrites;
    private @Nullable UnitOfWork open;
    private Mutiny.@Nullable Session session;
    private @Nullable Uni<Void> flush;
    private boolean wrotePlainly;
    private Future<?> idle = Future.succeededFuture();

    private RequestConnection(SqlConnection connection, Supplier<Uni<Void>> afterPlainWrites) {
        this.connection = connection;
        this.afterPlainWrites = afterPlainWrites;
    }

    /** @param afterPlainWrites runs before the commit if Hibernate itself has changed rows */
    @SuppressWarnings("deprecation") // Quarkus casts its pools to this type
    static Pool sharedBy(ContextPools pools, String name, Supplier<Uni<Void>> afterPlainWrites) {
        return Views.routed(
                io.vertx.pgclient.PgPool.class,
                call -> LentPool.STATEMENTS.contains(call) ? pools.current() : pools.ofDefaultTenant(),
                (call, arguments) -> {
                    Context request = Vertx.currentContext();
                    if (!call.equals("getConnection")
                            || !arguments.isEmpty()
                            || !VertxContext.isOnDuplicatedContext()) {
                        return null;
                    }
                    return future(Deadline.of(
                                    () -> pools.current().getConnection(), UnitOfWork.PATIENCE, SqlConnection::close))
                            .map(connection ->
                                    new RequestConnection(connection, afterPlainWrites).lend(request, key(name)));
                });
    }

    static @Nullable RequestConnection of(String name) {
        return VertxContext.isOnDuplicatedContext() ? Vertx.currentContext().getLocal(key(name)) : null;
    }

    boolean inTransaction() {
        return open != null;
    }

    UnitOfWork work(Mutiny.@Nullable Session current) {
        session = current == null ? session : current;
        return open != null ? open : new UnitOfWork(connection);
    }

    /** A second session, opened by hand, keeps its connection to itself. */
    private SqlConnection lend(Context request, Object key) {
        if (request.getLocal(key) != null) {
            return connection;
        }
        request.putLocal(key, this);
        Transaction transaction = Views.of(Transaction.class, this, (call, arguments) -> switch (call) {
            case "commit" -> future(commit());
            case "rollback" -> rollBack();
            default -> null;
        });
        return Views.of(SqlConnection.class, connection, (call, arguments) -> switch (call) {
            case "begin" -> future(begin().replaceWith(transaction));
            case "transaction" -> open == null ? null : transaction;
            case "query", "preparedQuery" -> watch(arguments.get(0).toString());
            case "close" -> {
                request.removeLocal(key);
                // Not awaited: the server may hang, and the connection stays out of the pool until it answers.
                yield rollBack().onComplete(any -> idle.onComplete(over -> connection.close()));
            }
            default -> null;
        });
    }

    private Uni<Void> begin() {
        open = new UnitOfWork(connection, this::flush);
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

    /** An earlier write of a resource has switched the auditing trigger off. */
    private @Nullable Object watch(String sql) {
        if (open != null && WRITE.matcher(sql).lookingAt()) {
            wrotePlainly = true;
            connection.query(UnitOfWork.RESET_FLAGS).execute();
        }
        return null;
    }

    private Uni<Void> commit() {
        UnitOfWork work = work(null);
        return (wrotePlainly ? afterPlainWrites.get() : Uni.createFrom().voidItem())
                .call(work::finish)
                .invoke(this::end)
                .onFailure()
                .invoke(this::rollBack);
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
    }

    private static Object key(String name) {
        return KEYS.computeIfAbsent(name, any -> new Object());
    }

    private static <T> Future<T> future(Uni<T> work) {
        return Future.fromCompletionStage(work.subscribeAsCompletionStage(), Vertx.currentContext());
    }
}
