package dev.forecheck.platform.database;

import io.vertx.core.Vertx;
import io.vertx.pgclient.PgBuilder;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.PoolOptions;

/** Makes the pg client's pools for one context. */
record Connector(String context, Vertx vertx, PoolOptions options) {
    Pool pool(String name, DatabaseAddress address, int size) {
        return PgBuilder.pool()
                .with(new PoolOptions(options).setName(name).setMaxSize(size))
                .connectingTo(Watchdog.untilGuarded(connectOptions(name, address)))
                .withConnectHandler(Watchdog::guard)
                .using(vertx)
                .build();
    }

    private PgConnectOptions connectOptions(String name, DatabaseAddress address) {
        PgConnectOptions connect = address.reactive()
                .setCachePreparedStatements(true)
                // A page's best plan depends on its values, and a cached statement soon gets a generic one.
                .setPreparedStatementCacheSqlFilter(
                        sql -> !sql.contains("fetch first") && !sql.contains("folded_key in ($"))
                .addProperty("application_name", "forecheck-" + context)
                .addProperty("lock_timeout", "4s")
                .addProperty("statement_timeout", "5s")
                .addProperty("idle_in_transaction_session_timeout", "60s")
                .addProperty("default_transaction_isolation", "read committed")
                .addProperty("random_page_cost", "1.1")
                // Plans are cached, also those of foreign keys. One made for a small table would go on scanning it as
                // it grows.
                .addProperty("enable_seqscan", "off")
                .addProperty("jit", "off");
        connect.setMetricsName("postgresql|" + name).setTcpKeepAlive(true).setConnectTimeout(3000);
        return connect;
    }
}
