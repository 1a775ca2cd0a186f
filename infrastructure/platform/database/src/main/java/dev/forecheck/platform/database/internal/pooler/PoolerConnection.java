package dev.forecheck.platform.database.internal.pooler;

import dev.forecheck.platform.database.internal.client.DeferredQuery;
import dev.forecheck.platform.database.internal.client.ForwardingConnection;
import io.vertx.core.Future;
import io.vertx.sqlclient.PrepareOptions;
import io.vertx.sqlclient.PreparedQuery;
import io.vertx.sqlclient.Query;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.RowSet;
import io.vertx.sqlclient.SqlConnection;
import io.vertx.sqlclient.Transaction;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Wraps a connection that goes through a pooler, which keeps a server session only for the length of a transaction.
 * Every statement therefore runs in a transaction, and every transaction begins by applying the settings that a direct
 * connection gets at login.
 */
public final class PoolerConnection extends ForwardingConnection {
    private final String settings;
    private Future<?> lastStep = Future.succeededFuture();
    private boolean inTransaction;

    /**
     * Wraps a connection to a pooler.
     *
     * @param settings the statements to run at the beginning of each transaction
     */
    public PoolerConnection(SqlConnection connection, String settings) {
        super(connection);
        this.settings = settings;
    }

    @Override
    public Query<RowSet<Row>> query(String sql) {
        return switch (sql.strip().toLowerCase(Locale.ROOT)) {
            case "begin" -> transactionControl("begin; " + settings, true);
            case "commit", "rollback" -> transactionControl(sql, false);
            default -> new DeferredQuery<>(connection -> connection.query(sql), this::runInTransaction);
        };
    }

    @Override
    public PreparedQuery<RowSet<Row>> preparedQuery(String sql) {
        return new DeferredQuery<>(connection -> connection.preparedQuery(sql), this::runInTransaction);
    }

    @Override
    public PreparedQuery<RowSet<Row>> preparedQuery(String sql, PrepareOptions options) {
        return preparedQuery(sql);
    }

    @Override
    public Future<Transaction> begin() {
        return runSequentially(
                () -> delegate.begin().compose(begun -> send(settings).map(begun)));
    }

    @Override
    public Future<Void> close() {
        return runSequentially(delegate::close);
    }

    private Query<RowSet<Row>> transactionControl(String sql, boolean begins) {
        return new DeferredQuery<>(connection -> connection.query(sql), new DeferredQuery.Runner() {
            @Override
            public <R> Future<R> run(Function<SqlConnection, Future<R>> statement) {
                return runSequentially(() -> {
                    inTransaction = begins;
                    return statement.apply(delegate);
                });
            }
        });
    }

    private <R> Future<R> runInTransaction(Function<SqlConnection, Future<R>> statement) {
        return runSequentially(() -> inTransaction || delegate.transaction() != null
                ? statement.apply(delegate)
                : send("begin; " + settings)
                        .compose(begun -> statement.apply(delegate))
                        .compose(
                                result -> send("commit").map(result),
                                failure -> send("rollback").transform(any -> Future.failedFuture(failure))));
    }

    /**
     * Runs a step after all earlier steps on this connection have ended. Statements that are sent concurrently would
     * otherwise end each other's transactions.
     */
    private synchronized <T> Future<T> runSequentially(Supplier<Future<T>> step) {
        Future<T> next = lastStep.transform(any -> step.get());
        lastStep = next;
        return next;
    }

    private Future<?> send(String sql) {
        return delegate.query(sql).execute();
    }
}
