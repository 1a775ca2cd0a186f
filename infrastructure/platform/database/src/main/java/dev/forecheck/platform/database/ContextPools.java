package dev.forecheck.platform.database;

import static java.util.Objects.requireNonNull;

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
final class ContextPools implements AutoCloseable {
    private final Connector connector;
    private final TenantMigrations migrations;
    private final Map<Tenant, Pool> primaries = new HashMap<>();
    private final Map<Tenant, Replica> replicas = new HashMap<>();
    private final Map<String, ServerConnections> servers = new HashMap<>();
    private final Map<List<String>, Standby> standbys = new HashMap<>();

    private record Replica(Pool pool, Standby standby) {}

    ContextPools(Connector connector, TenantMigrations migrations, List<Locations.Location> locations) {
        this.connector = connector;
        this.migrations = migrations;
        locations.forEach(this::add);
    }

    int size() {
        return connector.options().getMaxSize();
    }

    Pool ofDefaultTenant() {
        return requireNonNull(primaries.get(Tenant.DEFAULT));
    }

    Pool current() {
        Tenant tenant = Tenant.current();
        if (!migrations.isDone(tenant)) {
            throw Problem.unavailable(
                    new IllegalStateException("The database of " + tenant.name() + " is not migrated yet"));
        }
        Replica replica = replicas.get(tenant);
        return replica != null
                        && replica.standby().state() == StandbyState.IN_USE
                        && Reporting.takesStandby(connector.context())
                ? replica.pool()
                : requireNonNull(primaries.get(tenant));
    }

    /** That of the standby which is worst off, if there is any. */
    Optional<StandbyState> standbyState() {
        return standbys.values().stream().map(Standby::state).max(Comparator.naturalOrder());
    }

    /** Quarkus closes the default tenant's pool. */
    @Override
    public void close() {
        migrations.close();
        standbys.values().forEach(Standby::close);
        servers.values().forEach(ServerConnections::close);
    }

    private void add(Locations.Location location) {
        Tenant tenant = location.tenant();
        Pool primary = tenant.isDefault()
                ? connector.pool(
                        connector.context(),
                        location.endpoint(),
                        connector.options().getMaxSize())
                : shared(location.endpoint());
        primaries.put(tenant, primary);
        location.standby().ifPresent(address -> {
            Pool pool = shared(new Endpoint(address, false));
            Standby standby = standbys.computeIfAbsent(
                    List.of(location.primary().server(), address.server()),
                    any -> new Standby(
                            connector.vertx(),
                            address.server() + " of " + connector.context(),
                            primary,
                            pool,
                            setting("forecheck.replica.max-lag", Duration.class, Duration.ofSeconds(30))));
            replicas.put(tenant, new Replica(pool, standby));
        });
    }

    private Pool shared(Endpoint endpoint) {
        return servers.computeIfAbsent(
                        endpoint.address().server(),
                        any -> new ServerConnections(
                                connector,
                                setting("forecheck.db.shared-pool-size", Integer.class, 25),
                                setting("forecheck.db.shared-pool-idle", Duration.class, Duration.ofSeconds(20))))
                .poolOf(endpoint);
    }

    private static <T> T setting(String name, Class<T> type, T otherwise) {
        return ConfigProvider.getConfig().getOptionalValue(name, type).orElse(otherwise);
    }
}
