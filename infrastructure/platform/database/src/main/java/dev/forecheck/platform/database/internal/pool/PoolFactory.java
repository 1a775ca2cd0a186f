package dev.forecheck.platform.database.internal.pool;

import dev.forecheck.platform.database.internal.address.DatabaseEndpoint;
import dev.forecheck.platform.database.internal.address.DriverSettings;
import dev.forecheck.platform.database.internal.client.SuppliedPool;
import dev.forecheck.platform.database.internal.pooler.PoolerConnection;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.pgclient.PgBuilder;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.pgclient.spi.PgDriver;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.PoolOptions;
import io.vertx.sqlclient.SqlConnectOptions;
import io.vertx.sqlclient.spi.ConnectionFactory;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Makes the pg client's pools for one context. */
public record PoolFactory(String context, Vertx vertx, PoolOptions options) {
    private static final Map<String, String> SETTINGS = Map.of(
            "lock_timeout", "4s",
            "statement_timeout", "5s",
            "idle_in_transaction_session_timeout", "60s",
            "random_page_cost", "1.1",
            // Plans are cached, also those of foreign keys. One made for a small table would go on scanning it as it
            // grows.
            "enable_seqscan", "off",
            "jit", "off");

    private static final String LOCAL_SETTINGS = SETTINGS.entrySet().stream()
            .map(setting -> "set local " + setting.getKey() + " = '" + setting.getValue() + "'")
            .collect(Collectors.joining("; ", "set transaction isolation level read committed; ", ""));

    @SuppressWarnings("deprecation") // the builder has no way to bound a login
    Pool pool(String name, DatabaseEndpoint endpoint, int size) {
        Supplier<Future<SqlConnectOptions>> address =
                () -> Future.fromCompletionStage(endpoint.way(Infrastructure.getDefaultWorkerPool())
                        .thenApply(way -> ConnectionWatchdog.untilGuarded(connectOptions(name, way))));
        ConnectionFactory logins = PgDriver.INSTANCE.createConnectionFactory(vertx, address);
        Semaphore sockets = new Semaphore(10 * size);
        Pool own = PgBuilder.pool()
                .with(new PoolOptions(options).setName(name).setMaxSize(size))
                .connectingTo(address)
                .withConnectHandler(ConnectionWatchdog::guard)
                .using(vertx)
                .build()
                .connectionProvider(loop -> ConnectionWatchdog.inTime(logins.connect(loop), sockets));
        return new SuppliedPool(
                () -> own.getConnection()
                        .onFailure(any -> endpoint.doubt())
                        .map(connection ->
                                endpoint.isPooled() ? new PoolerConnection(connection, LOCAL_SETTINGS) : connection),
                own::size,
                () -> {
                    logins.close(Promise.promise());
                    return own.close();
                });
    }

    private PgConnectOptions connectOptions(String name, DatabaseEndpoint.Way way) {
        PgConnectOptions connect = new DriverSettings(way.address())
                .reactive()
                .addProperty("application_name", way.address().option("application_name", "forecheck-" + context));
        connect.setMetricsName("postgresql|" + name).setTcpKeepAlive(true).setConnectTimeout(3000);
        if (way.pooled()) {
            // A pooler refuses a login with any other.
            connect.getProperties()
                    .keySet()
                    .retainAll(Set.of("application_name", "client_encoding", "DateStyle", "options"));
            return connect;
        }
        SETTINGS.forEach(connect::addProperty);
        return connect.addProperty("default_transaction_isolation", "read committed")
                .setCachePreparedStatements(true)
                // A page's best plan depends on its values, and a cached statement soon gets a generic one.
                .setPreparedStatementCacheSqlFilter(
                        sql -> !sql.contains("fetch first") && !sql.contains("folded_key in ($"));
    }
}
