package dev.forecheck.platform.database.internal.client;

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
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** Implements a pool of the pg client that takes its connections from a supplier. */
// This class implements the deprecated type PgPool, because Quarkus casts its pools to it.
@SuppressWarnings("deprecation")
public class SuppliedPool implements io.vertx.pgclient.PgPool {
    private final Supplier<Future<SqlConnection>> connections;
    private final IntSupplier size;
    private final Supplier<Future<Void>> close;

    /**
     * Creates a pool that delegates to the given functions.
     *
     * @param size supplies the result of {@link #size()}
     */
    public SuppliedPool(Supplier<Future<SqlConnection>> connections, IntSupplier size, Supplier<Future<Void>> close) {
        this.connections = connections;
        this.size = size;
        this.close = close;
    }

    @Override
    public Future<SqlConnection> getConnection() {
        return connections.get();
    }

    /**
     * The overload with a result handler bypasses {@link #getConnection()} on purpose. Hibernate calls that method, and
     * a subclass registers the connection that it returns as the one on which all of the request's SQL runs. That must
     * not happen for other callers.
     */
    @Override
    public void getConnection(Handler<AsyncResult<SqlConnection>> handler) {
        connections.get().onComplete(handler);
    }

    @Override
    public Query<RowSet<Row>> query(String sql) {
        return new DeferredQuery<>(connection -> connection.query(sql), this::withConnection);
    }

    @Override
    public PreparedQuery<RowSet<Row>> preparedQuery(String sql) {
        return new DeferredQuery<>(connection -> connection.preparedQuery(sql), this::withConnection);
    }

    @Override
    public PreparedQuery<RowSet<Row>> preparedQuery(String sql, PrepareOptions options) {
        return new DeferredQuery<>(connection -> connection.preparedQuery(sql, options), this::withConnection);
    }

    @Override
    public io.vertx.pgclient.PgPool connectHandler(Handler<SqlConnection> handler) {
        throw new UnsupportedOperationException("The supplier opens the connections");
    }

    @Override
    public io.vertx.pgclient.PgPool connectionProvider(Function<Context, Future<SqlConnection>> provider) {
        throw new UnsupportedOperationException("The supplier opens the connections");
    }

    @Override
    public int size() {
        return size.getAsInt();
    }

    @Override
    public Future<Void> close() {
        return close.get();
    }

    @Override
    public void close(Handler<AsyncResult<Void>> handler) {
        close().onComplete(handler);
    }
}
