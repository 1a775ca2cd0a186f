package dev.forecheck.platform.database.internal.client;

import io.vertx.core.AsyncResult;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.sqlclient.PreparedQuery;
import io.vertx.sqlclient.Query;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.RowSet;
import io.vertx.sqlclient.SqlConnection;
import io.vertx.sqlclient.SqlResult;
import io.vertx.sqlclient.Tuple;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collector;

/** Implements a query of the pg client that gets its connection only when it is executed. */
public final class DeferredQuery<T> implements PreparedQuery<T> {
    private final Function<SqlConnection, Query<T>> query;
    private final Runner runner;

    /** Obtains the connection for a statement, and runs the statement on it. */
    public interface Runner {
        <R> Future<R> run(Function<SqlConnection, Future<R>> statement);
    }

    /** Creates a deferred query. To be executed with arguments, the function must return a {@link PreparedQuery}. */
    public DeferredQuery(Function<SqlConnection, Query<T>> query, Runner runner) {
        this.query = query;
        this.runner = runner;
    }

    @Override
    public Future<T> execute() {
        return runner.run(connection -> query.apply(connection).execute());
    }

    @Override
    public Future<T> execute(Tuple arguments) {
        return runner.run(connection -> prepared(connection).execute(arguments));
    }

    @Override
    public Future<T> executeBatch(List<Tuple> batch) {
        return runner.run(connection -> prepared(connection).executeBatch(batch));
    }

    @Override
    public void execute(Handler<AsyncResult<T>> handler) {
        execute().onComplete(handler);
    }

    @Override
    public void execute(Tuple arguments, Handler<AsyncResult<T>> handler) {
        execute(arguments).onComplete(handler);
    }

    @Override
    public void executeBatch(List<Tuple> batch, Handler<AsyncResult<T>> handler) {
        executeBatch(batch).onComplete(handler);
    }

    @Override
    public <R> PreparedQuery<SqlResult<R>> collecting(Collector<Row, ?, R> collector) {
        return new DeferredQuery<>(connection -> query.apply(connection).collecting(collector), runner);
    }

    @Override
    public <U> PreparedQuery<RowSet<U>> mapping(Function<Row, U> mapper) {
        return new DeferredQuery<>(connection -> query.apply(connection).mapping(mapper), runner);
    }

    private PreparedQuery<T> prepared(SqlConnection connection) {
        return (PreparedQuery<T>) query.apply(connection);
    }
}
