package dev.forecheck.platform.database;

import static java.util.Objects.requireNonNull;

import dev.forecheck.platform.settings.Settings;
import dev.forecheck.platform.tenants.Tenant;
import io.quarkus.reactive.pg.client.PgPoolCreator;
import io.quarkus.runtime.LaunchMode;
import io.vertx.sqlclient.PoolOptions;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;

/** Finds, migrates and connects each context's databases. */
@Singleton
public class Databases {
    private final Settings settings;
    private final Instance<PlainWrites> plainWrites;
    private final Locations locations;
    private final Map<String, ContextPools> pools = new ConcurrentHashMap<>();
    private final AtomicBoolean explained = new AtomicBoolean();

    Databases(Settings settings, Instance<PlainWrites> plainWrites) {
        this.settings = settings;
        this.plainWrites = plainWrites;
        this.locations = new Locations(settings);
    }

    /** A context produces this for its datasource. The schema is migrated before the pool exists. */
    public PgPoolCreator poolCreator(String context) {
        return input -> {
            PoolOptions options = new PoolOptions(input.poolOptions())
                    .setMaxWaitQueueSize(settings.queueSize())
                    .setConnectionTimeout((int) UnitOfWork.PATIENCE.toSeconds());
            ContextPools own = new ContextPools(new Connector(context, input.vertx(), options), prepared(context));
            pools.put(context, own);
            return RequestConnection.sharedBy(
                    own, context, () -> plainWrites.get().beforeCommit(context));
        };
    }

    /** Where the default tenant's database is, as a JDBC data source for tools and tests. Never use it in a request. */
    public javax.sql.DataSource jdbc(String context) {
        return locations.of(Tenant.DEFAULT, context).primary().jdbc();
    }

    /** That of the context's standby which is worst off, if it has any. */
    public Optional<StandbyState> standbyState(String context) {
        return Optional.ofNullable(pools.get(context)).flatMap(ContextPools::standbyState);
    }

    @PreDestroy
    void stop() {
        pools.values().forEach(ContextPools::close);
        locations.close();
    }

    /** Quarkus buries a failure here in a long stack trace, so the cause is repeated as the process's last words. */
    private Map<Tenant, Locations.Location> prepared(String context) {
        try {
            Map<Tenant, Locations.Location> all = new LinkedHashMap<>();
            Set<String> taken = new HashSet<>();
            for (Tenant tenant : Tenant.all()) {
                Locations.Location location = locations.of(tenant, context);
                if (!taken.add(location.primary().toString())) {
                    throw new IllegalStateException("The tenant " + tenant.name()
                            + " needs a database of its own, and another has " + location.primary() + ".");
                }
                all.put(tenant, location);
            }
            Migrations.apply(
                    context,
                    requireNonNull(all.get(Tenant.DEFAULT)),
                    Thread.currentThread().getContextClassLoader());
            return all;
        } catch (RuntimeException | ExceptionInInitializerError failure) {
            String cause = (failure instanceof Error ? requireNonNull(failure.getCause()) : failure).getMessage();
            if (LaunchMode.current() == LaunchMode.NORMAL && explained.compareAndSet(false, true)) {
                Runtime.getRuntime()
                        .addShutdownHook(new Thread(() -> System.err.println("\nForecheck cannot start. " + cause)));
            }
            throw failure;
        }
    }
}
