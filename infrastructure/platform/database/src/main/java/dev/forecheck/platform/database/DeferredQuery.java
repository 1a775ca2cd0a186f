package dev.forecheck.platform.database;

import io.vertx.core.Future;
import io.vertx.sqlclient.PreparedQuery;
import io.vertx.sqlclient.Query;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.SqlConnection;
import io.vertx.sqlclient.Tuple;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collector;

/** A query of the pg client that is made on a connection only when it is run. */
final class DeferredQuery {
    /** Finds the connection for a statement. */
    interface Runner {
        Future<Object> run(Function<SqlConnection, Future<Object>> statement);
    }

    private DeferredQuery() {}

    @SuppressWarnings("unchecked")
    static <T> PreparedQuery<T> of(Function<SqlConnection, Query<?>> query, Runner runner) {
        return Views.of(PreparedQuery.class, query, (call, arguments) -> switch (call) {
            case "collecting" ->
                of(query.andThen(made -> made.collecting((Collector<Row, ?, ?>) arguments.get(0))), runner);
            case "mapping" -> of(query.andThen(made -> made.mapping((Function<Row, ?>) arguments.get(0))), runner);
            case "execute", "executeBatch" ->
                Views.told(
                        runner.run(connection -> execute((Query<Object>) query.apply(connection), arguments)),
                        arguments);
            default -> null;
        });
    }

    @SuppressWarnings("unchecked")
    private static Future<Object> execute(Query<Object> query, List<Object> arguments) {
        Object values = arguments.isEmpty() ? null : arguments.get(0);
        if (values instanceof Tuple tuple) {
            return ((PreparedQuery<Object>) query).execute(tuple);
        }
        return values instanceof List<?> batch
                ? ((PreparedQuery<Object>) query).executeBatch((List<Tuple>) batch)
                : query.execute();
    }
}
