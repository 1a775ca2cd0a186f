package dev.forecheck.platform.database;

import dev.forecheck.embeddedpostgres.EmbeddedPostgres;
import dev.forecheck.platform.settings.Settings;
import io.quarkus.reactive.pg.client.PgPoolCreator;
import io.quarkus.runtime.LaunchMode;
import io.vertx.pgclient.PgBuilder;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.PoolOptions;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jspecify.annotations.Nullable;

/** Finds each context's database, starting the embedded one if none is configured. */
@Singleton
public class Databases {

    private final Settings settings;
    private final Instance<PlainWrites> plainWrites;
    private final AtomicBoolean explained = new AtomicBoolean();
    private @Nullable EmbeddedPostgres embedded;

    Databases(Settings settings, Instance<PlainWrites> plainWrites) {
        this.settings = settings;
        this.plainWrites = plainWrites;
    }

    /** A context produces this for its datasource. The schema is migrated before the pool exists. */
    public PgPoolCreator poolCreator(String context) {
        return input -> {
            DatabaseAddress address = prepared(context);
            PoolOptions pool = new PoolOptions(input.poolOptions())
                    .setName(context)
                    .setMaxWaitQueueSize(settings.queueSize())
                    .setConnectionTimeout((int) UnitOfWork.PATIENCE.toSeconds());
            Pool connections = PgBuilder.pool()
                    .with(pool)
                    .connectingTo(Watchdog.untilGuarded(connectOptions(context, address)))
                    .withConnectHandler(Watchdog::guard)
                    .using(input.vertx())
                    .build();
            return RequestConnection.sharedBy(
                    connections, context, () -> plainWrites.get().beforeCommit(context));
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
        options.setMetricsName("postgresql|" + context).setTcpKeepAlive(true).setConnectTimeout(3000);
        return options;
    }

    private synchronized DatabaseAddress address(String context) {
        // Continuous testing inherits the developer's environment, so tests never take a database from it.
        boolean testing = LaunchMode.current() == LaunchMode.TEST;
        // A context's name is known only here, so its setting cannot be part of Settings.
        String name = "FORECHECK_" + context.toUpperCase(Locale.ROOT) + "_DB_URL";
        Optional<String> own =
                ConfigProvider.getConfig().getOptionalValue("forecheck." + context + ".db.url", String.class);
        Optional<String> url = own.or(settings::databaseUrl);
        if (url.isPresent() && !testing) {
            return DatabaseAddress.parse(own.isPresent() ? name : "FORECHECK_DB_URL", url.get());
        }
        if (embedded == null) {
            embedded = testing
                    ? EmbeddedPostgres.temporary()
                    : EmbeddedPostgres.durable(Path.of(settings.dataDir())).supervised();
        }
        return DatabaseAddress.parse("The embedded database's address", embedded.url());
    }
}
