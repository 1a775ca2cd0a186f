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
import io.vertx.sqlclient.Tuple;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collector;

/** A pool whose connections come from elsewhere, for code that expects the pg client's own. */
final class LentPool implements Pool {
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
        return deferred(connection -> connection.query(sql));
    }

    @Override
    public PreparedQuery<RowSet<Row>> preparedQuery(String sql) {
        return deferred(connection -> connection.preparedQuery(sql));
    }

    @Override
    public PreparedQuery<RowSet<Row>> preparedQuery(String sql, PrepareOptions options) {
        return deferred(connection -> connection.preparedQuery(sql, options));
    }

    /** A query that is made anew on a connection each time that it is run. */
    @SuppressWarnings("unchecked")
    private <T> PreparedQuery<T> deferred(Function<SqlConnection, Query<?>> query) {
        return Views.of(PreparedQuery.class, this, (call, arguments) -> switch (call) {
            case "collecting" ->
                deferred(query.andThen(made -> made.collecting((Collector<Row, ?, ?>) arguments.get(0))));
            case "mapping" -> deferred(query.andThen(made -> made.mapping((Function<Row, ?>) arguments.get(0))));
            case "execute", "executeBatch" ->
                Views.told(withConnection(connection -> execute(query.apply(connection), arguments)), arguments);
            default -> null;
        });
    }

    @SuppressWarnings("unchecked")
    private static <T> Future<T> execute(Query<T> query, List<Object> arguments) {
        Object values = arguments.isEmpty() ? null : arguments.get(0);
        if (values instanceof Tuple tuple) {
            return ((PreparedQuery<T>) query).execute(tuple);
        }
        return values instanceof List<?> batch
                ? ((PreparedQuery<T>) query).executeBatch((List<Tuple>) batch)
                : query.execute();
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
