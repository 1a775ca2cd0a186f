package dev.forecheck.platform.database;

import dev.forecheck.embeddedpostgres.EmbeddedPostgres;
import io.quarkus.reactive.pg.client.PgPoolCreator;
import io.quarkus.runtime.LaunchMode;
import io.vertx.pgclient.PgBuilder;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.sqlclient.PoolOptions;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/** Finds each context's database, starting the embedded one if none is configured. */
@Singleton
public class Databases {

    private final Config config;
    private final AtomicBoolean explained = new AtomicBoolean();
    private @Nullable EmbeddedPostgres embedded;

    Databases(Config config) {
        this.config = config;
    }

    /** A context produces this for its datasource. The schema is migrated before the pool exists. */
    public PgPoolCreator poolCreator(String context) {
        return input -> {
            DatabaseAddress address = prepared(context);
            PoolOptions pool = new PoolOptions(input.poolOptions())
                    .setName(context)
                    .setMaxWaitQueueSize(config.getValue("forecheck.db.queue-size", Integer.class))
                    .setConnectionTimeout((int) UnitOfWork.PATIENCE.toSeconds());
            return PgBuilder.pool()
                    .with(pool)
                    .connectingTo(Watchdog.untilGuarded(connectOptions(context, address)))
                    .withConnectHandler(Watchdog::guard)
                    .using(input.vertx())
                    .build();
        };
    }

    /** Where the context's database is, as a JDBC data source for tools and tests. Never use it in a request. */
    public javax.sql.DataSource jdbc(String context) {
        return address(context).jdbc();
    }

    @PreDestroy
    synchronized void stop() {
        if (embedded != null) {
            embedded.close();
        }
    }

    /** Quarkus buries a failure here in a long stack trace, so the cause is repeated as the process's last words. */
    private DatabaseAddress prepared(String context) {
        try {
            DatabaseAddress address = address(context);
            Migrations.apply(context, address);
            return address;
        } catch (RuntimeException failure) {
            if (LaunchMode.current() == LaunchMode.NORMAL && explained.compareAndSet(false, true)) {
                Runtime.getRuntime()
                        .addShutdownHook(new Thread(
                                () -> System.err.println("\nForecheck cannot start. " + failure.getMessage())));
            }
            throw failure;
        }
    }

    private static PgConnectOptions connectOptions(String context, DatabaseAddress address) {
        PgConnectOptions options = address.reactive()
                .setCachePreparedStatements(true)
                // A page's best plan depends on its search text, and a cached statement soon gets a generic one.
                .setPreparedStatementCacheSqlFilter(sql -> !sql.contains("fetch first"))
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
        options.setMetricsName("postgresql|" + context).setTcpKeepAlive(true).setConnectTimeout(3000);
        return options;
    }

    private synchronized DatabaseAddress address(String context) {
        // Continuous testing inherits the developer's environment, so tests never take a database from it.
        boolean testing = LaunchMode.current() == LaunchMode.TEST;
        for (String setting : List.of("forecheck." + context + ".db.url", "forecheck.db.url")) {
            Optional<String> url = testing ? Optional.empty() : config.getOptionalValue(setting, String.class);
            if (url.isPresent()) {
                return DatabaseAddress.parse(setting.toUpperCase(Locale.ROOT).replace('.', '_'), url.get());
            }
        }
        if (embedded == null) {
            embedded = testing
                    ? EmbeddedPostgres.temporary()
                    : EmbeddedPostgres.durable(Path.of(config.getValue("forecheck.data.dir", String.class)))
                            .supervised();
        }
        return DatabaseAddress.parse("The embedded database's address", embedded.url());
    }
}
