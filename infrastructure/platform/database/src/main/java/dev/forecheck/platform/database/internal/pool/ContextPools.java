package dev.forecheck.platform.database.internal.pool;

import static java.util.Objects.requireNonNull;

import dev.forecheck.platform.database.StandbyState;
import dev.forecheck.platform.database.internal.address.DatabaseEndpoint;
import dev.forecheck.platform.database.internal.address.DatabaseLocations;
import dev.forecheck.platform.database.internal.migration.TenantMigrations;
import dev.forecheck.platform.database.internal.standby.StandbyMonitor;
import dev.forecheck.platform.database.internal.standby.StandbyReads;
import dev.forecheck.platform.tenants.Tenant;
import dev.forecheck.validation.Problem;
import io.vertx.sqlclient.Pool;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.ConfigProvider;

/** All pools of one context. It chooses among them by the current tenant, and by whether the work is a report. */
public final class ContextPools implements AutoCloseable {
    private final PoolFactory connector;
    private final TenantMigrations migrations;
    private final Map<Tenant, Pool> primaries = new HashMap<>();
    private final Map<Tenant, Replica> replicas = new HashMap<>();
    private final Map<String, SharedConnections> servers = new HashMap<>();
    private final Map<List<String>, StandbyMonitor> standbys = new HashMap<>();

    private record Replica(Pool pool, StandbyMonitor standby) {}

    public ContextPools(
            PoolFactory connector, TenantMigrations migrations, List<DatabaseLocations.Location> locations) {
        this.connector = connector;
        this.migrations = migrations;
        locations.forEach(this::add);
    }

    public int size() {
        return connector.options().getMaxSize();
    }

    public Pool ofDefaultTenant() {
        return requireNonNull(primaries.get(Tenant.DEFAULT));
    }

    public Pool current() {
        Tenant tenant = Tenant.current();
        if (!migrations.isDone(tenant)) {
            throw Problem.unavailable(
                    new IllegalStateException("The database of " + tenant.name() + " is not migrated yet"));
        }
        Replica replica = replicas.get(tenant);
        return replica != null
                        && replica.standby().state() == StandbyState.IN_USE
                        && StandbyReads.takesStandby(connector.context())
                ? replica.pool()
                : requireNonNull(primaries.get(tenant));
    }

    /** That of the standby which is worst off, if there is any. */
    public Optional<StandbyState> standbyState() {
        return standbys.values().stream().map(StandbyMonitor::state).max(Comparator.naturalOrder());
    }

    /** Quarkus closes the default tenant's pool. */
    @Override
    public void close() {
        migrations.close();
        standbys.values().forEach(StandbyMonitor::close);
        servers.values().forEach(SharedConnections::close);
    }

    private void add(DatabaseLocations.Location location) {
        Tenant tenant = location.tenant();
        Pool primary = tenant.isDefault()
                ? connector.pool(
                        connector.context(),
                        location.endpoint(),
                        connector.options().getMaxSize())
                : shared(location.endpoint());
        primaries.put(tenant, primary);
        location.standby().ifPresent(address -> {
            Pool pool = shared(new DatabaseEndpoint(address, false));
            StandbyMonitor standby = standbys.computeIfAbsent(
                    List.of(location.primary().server(), address.server()),
                    any -> new StandbyMonitor(
                            connector.vertx(),
                            address.server() + " of " + connector.context(),
                            primary,
                            pool,
                            setting("forecheck.replica.max-lag", Duration.class, Duration.ofSeconds(30))));
            replicas.put(tenant, new Replica(pool, standby));
        });
    }

    private Pool shared(DatabaseEndpoint endpoint) {
        return servers.computeIfAbsent(
                        endpoint.address().server(),
                        any -> new SharedConnections(
                                connector,
                                setting("forecheck.db.shared-pool-size", Integer.class, 25),
                                setting("forecheck.db.shared-pool-idle", Duration.class, Duration.ofSeconds(20))))
                .poolOf(endpoint);
    }

    private static <T> T setting(String name, Class<T> type, T otherwise) {
        return ConfigProvider.getConfig().getOptionalValue(name, type).orElse(otherwise);
    }
}
