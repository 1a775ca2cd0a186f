package dev.forecheck.platform.database;

import io.vertx.core.Future;
import io.vertx.sqlclient.SqlConnection;
import io.vertx.sqlclient.impl.SqlConnectionInternal;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A connection through a pooler, which keeps one session only for the length of a transaction. So every statement gets
 * a transaction, and every transaction the settings that a direct connection has from its login.
 */
final class PoolerConnection {
    private final SqlConnection connection;
    private final String settings;
    private Future<?> last = Future.succeededFuture();
    private boolean inTransaction;

    private PoolerConnection(SqlConnection connection, String settings) {
        this.connection = connection;
        this.settings = settings;
    }

    static SqlConnection of(SqlConnection connection, String settings) {
        PoolerConnection own = new PoolerConnection(connection, settings);
        return Views.of(SqlConnectionInternal.class, connection, (call, arguments) -> switch (call) {
            case "query" -> own.query(arguments.get(0).toString());
            case "preparedQuery" ->
                DeferredQuery.of(lent -> lent.preparedQuery(arguments.get(0).toString()), own::run);
            case "begin" ->
                Views.told(
                        own.inTurn(() -> connection
                                .begin()
                                .compose(begun -> own.send(settings).map(begun))),
                        arguments);
            case "close" -> Views.told(own.inTurn(connection::close), arguments);
            default -> null;
        });
    }

    private Object query(String sql) {
        String command = sql.strip().toLowerCase(Locale.ROOT);
        if (!Set.of("begin", "commit", "rollback").contains(command)) {
            return DeferredQuery.of(lent -> lent.query(sql), this::run);
        }
        boolean begins = command.equals("begin");
        return DeferredQuery.of(
                lent -> lent.query(begins ? "begin; " + settings : sql),
                statement -> inTurn(() -> {
                    inTransaction = begins;
                    return statement.apply(connection);
                }));
    }

    private Future<Object> run(Function<SqlConnection, Future<Object>> statement) {
        return inTurn(() -> inTransaction || connection.transaction() != null
                ? statement.apply(connection)
                : send("begin; " + settings)
                        .compose(begun -> statement.apply(connection))
                        .compose(
                                result -> send("commit").map(result),
                                failure -> send("rollback").transform(any -> Future.failedFuture(failure))));
    }

    /** Statements that were sent side by side would otherwise end each other's transactions. */
    private synchronized <T> Future<T> inTurn(Supplier<Future<T>> step) {
        Future<T> next = last.transform(any -> step.get());
        last = next;
        return next;
    }

    private Future<?> send(String sql) {
        return connection.query(sql).execute();
    }
}
