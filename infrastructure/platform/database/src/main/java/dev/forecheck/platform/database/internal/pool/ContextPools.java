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
    private final PoolFactory poolFactory;
    private final TenantMigrations migrations;
    private final Map<Tenant, Pool> primaries = new HashMap<>();
    private final Map<Tenant, Standby> standbysByTenant = new HashMap<>();
    private final Map<String, SharedConnections> sharedByServer = new HashMap<>();
    private final Map<List<String>, StandbyMonitor> monitors = new HashMap<>();

    private record Standby(Pool pool, StandbyMonitor monitor) {}

    public ContextPools(
            PoolFactory poolFactory, TenantMigrations migrations, List<DatabaseLocations.Location> locations) {
        this.poolFactory = poolFactory;
        this.migrations = migrations;
        locations.forEach(this::add);
    }

    public int maxSize() {
        return poolFactory.options().getMaxSize();
    }

    public Pool ofDefaultTenant() {
        return requireNonNull(primaries.get(Tenant.DEFAULT));
    }

    public Pool current() {
        Tenant tenant = Tenant.current();
        if (!migrations.isMigrated(tenant)) {
            throw Problem.unavailable(
                    new IllegalStateException("The database of " + tenant.name() + " is not migrated yet"));
        }
        Standby standby = standbysByTenant.get(tenant);
        return standby != null
                        && standby.monitor().state() == StandbyState.IN_USE
                        && StandbyReads.claimStandby(poolFactory.context())
                ? standby.pool()
                : requireNonNull(primaries.get(tenant));
    }

    /** That of the standby which is worst off, if there is any. */
    public Optional<StandbyState> standbyState() {
        return monitors.values().stream().map(StandbyMonitor::state).max(Comparator.naturalOrder());
    }

    /** Quarkus closes the default tenant's pool. */
    @Override
    public void close() {
        migrations.close();
        monitors.values().forEach(StandbyMonitor::close);
        sharedByServer.values().forEach(SharedConnections::close);
    }

    private void add(DatabaseLocations.Location location) {
        Tenant tenant = location.tenant();
        Pool primary = tenant.isDefault()
                ? poolFactory.pool(
                        poolFactory.context(),
                        location.endpoint(),
                        poolFactory.options().getMaxSize())
                : sharedPool(location.endpoint());
        primaries.put(tenant, primary);
        location.standby().ifPresent(address -> {
            Pool pool = sharedPool(new DatabaseEndpoint(address, false));
            StandbyMonitor monitor = monitors.computeIfAbsent(
                    List.of(location.primary().server(), address.server()),
                    any -> new StandbyMonitor(
                            poolFactory.vertx(),
                            address.server() + " of " + poolFactory.context(),
                            primary,
                            pool,
                            setting("forecheck.replica.max-lag", Duration.class, Duration.ofSeconds(30))));
            standbysByTenant.put(tenant, new Standby(pool, monitor));
        });
    }

    private Pool sharedPool(DatabaseEndpoint endpoint) {
        return sharedByServer
                .computeIfAbsent(
                        endpoint.address().server(),
                        any -> new SharedConnections(
                                poolFactory,
                                setting("forecheck.db.shared-pool-size", Integer.class, 25),
                                setting("forecheck.db.shared-pool-idle", Duration.class, Duration.ofSeconds(20))))
                .poolOf(endpoint);
    }

    private static <T> T setting(String name, Class<T> type, T defaultValue) {
        return ConfigProvider.getConfig().getOptionalValue(name, type).orElse(defaultValue);
    }
}
