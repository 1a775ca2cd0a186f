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
    private static final Map<String, String> SESSION_SETTINGS = Map.of(
            "lock_timeout", "4s",
            "statement_timeout", "5s",
            "idle_in_transaction_session_timeout", "60s",
            "random_page_cost", "1.1",
            // Plans are cached, also those of foreign keys. One made for a small table would go on scanning it as it
            // grows.
            "enable_seqscan", "off",
            "jit", "off");

    private static final String SET_LOCAL_SCRIPT = SESSION_SETTINGS.entrySet().stream()
            .map(setting -> "set local " + setting.getKey() + " = '" + setting.getValue() + "'")
            .collect(Collectors.joining("; ", "set transaction isolation level read committed; ", ""));

    @SuppressWarnings("deprecation") // the builder has no way to bound a login
    Pool pool(String name, DatabaseEndpoint endpoint, int size) {
        Supplier<Future<SqlConnectOptions>> address =
                () -> Future.fromCompletionStage(endpoint.resolve(Infrastructure.getDefaultWorkerPool())
                        .thenApply(resolved -> ConnectionWatchdog.withLoginTimeout(connectOptions(name, resolved))));
        ConnectionFactory connectionFactory = PgDriver.INSTANCE.createConnectionFactory(vertx, address);
        Semaphore openLoginPermits = new Semaphore(10 * size);
        Pool driverPool = PgBuilder.pool()
                .with(new PoolOptions(options).setName(name).setMaxSize(size))
                .connectingTo(address)
                .withConnectHandler(ConnectionWatchdog::install)
                .using(vertx)
                .build()
                .connectionProvider(eventLoop ->
                        ConnectionWatchdog.abandonSlowLogin(connectionFactory.connect(eventLoop), openLoginPermits));
        return new SuppliedPool(
                () -> driverPool
                        .getConnection()
                        .onFailure(any -> endpoint.reportConnectFailure())
                        .map(connection ->
                                endpoint.isPooled() ? new PoolerConnection(connection, SET_LOCAL_SCRIPT) : connection),
                driverPool::size,
                () -> {
                    connectionFactory.close(Promise.promise());
                    return driverPool.close();
                });
    }

    private PgConnectOptions connectOptions(String name, DatabaseEndpoint.ResolvedAddress resolved) {
        PgConnectOptions connect = new DriverSettings(resolved.address())
                .reactive()
                .addProperty("application_name", resolved.address().option("application_name", "forecheck-" + context));
        connect.setMetricsName("postgresql|" + name).setTcpKeepAlive(true).setConnectTimeout(3000);
        if (resolved.pooled()) {
            // A pooler refuses a login with any other.
            connect.getProperties()
                    .keySet()
                    .retainAll(Set.of("application_name", "client_encoding", "DateStyle", "options"));
            return connect;
        }
        SESSION_SETTINGS.forEach(connect::addProperty);
        return connect.addProperty("default_transaction_isolation", "read committed")
                .setCachePreparedStatements(true)
                // A page's best plan depends on its values, and a cached statement soon gets a generic one.
                .setPreparedStatementCacheSqlFilter(
                        sql -> !sql.contains("fetch first") && !sql.contains("folded_key in ($"));
    }
}
