package dev.forecheck.platform.database;

import io.vertx.core.AsyncResult;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.PrepareOptions;
import io.vertx.sqlclient.PreparedQuery;
import io.vertx.sqlclient.Query;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.RowSet;
import io.vertx.sqlclient.SqlConnection;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** A pool whose connections come from elsewhere, for code that expects the pg client's own. */
final class LentPool implements Pool {
    /** The methods of a pool that need a connection. */
    static final Set<String> STATEMENTS =
            Set.of("getConnection", "withConnection", "withTransaction", "query", "preparedQuery");

    private final Supplier<Future<SqlConnection>> lender;

    LentPool(Supplier<Future<SqlConnection>> lender) {
        this.lender = lender;
    }

    @Override
    public Future<SqlConnection> getConnection() {
        return lender.get();
    }

    @Override
    public void getConnection(Handler<AsyncResult<SqlConnection>> handler) {
        getConnection().onComplete(handler);
    }

    @Override
    public Query<RowSet<Row>> query(String sql) {
        return DeferredQuery.of(connection -> connection.query(sql), this::withConnection);
    }

    @Override
    public PreparedQuery<RowSet<Row>> preparedQuery(String sql) {
        return DeferredQuery.of(connection -> connection.preparedQuery(sql), this::withConnection);
    }

    @Override
    public PreparedQuery<RowSet<Row>> preparedQuery(String sql, PrepareOptions options) {
        return DeferredQuery.of(connection -> connection.preparedQuery(sql, options), this::withConnection);
    }

    @Override
    @SuppressWarnings("deprecation") // the interface still has it
    public Pool connectHandler(Handler<SqlConnection> handler) {
        throw new UnsupportedOperationException("The lender opens the connections");
    }

    @Override
    @SuppressWarnings("deprecation") // the interface still has it
    public Pool connectionProvider(Function<Context, Future<SqlConnection>> provider) {
        throw new UnsupportedOperationException("The lender opens the connections");
    }

    @Override
    public int size() {
        throw new UnsupportedOperationException("The lender counts the connections");
    }

    @Override
    public Future<Void> close() {
        return Future.succeededFuture();
    }

    @Override
    public void close(Handler<AsyncResult<Void>> handler) {
        close().onComplete(handler);
    }
}
