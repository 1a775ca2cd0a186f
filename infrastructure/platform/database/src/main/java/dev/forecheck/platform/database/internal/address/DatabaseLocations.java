package dev.forecheck.platform.database.internal.address;

import dev.forecheck.embeddedpostgres.EmbeddedPostgres;
import dev.forecheck.platform.settings.Settings;
import dev.forecheck.platform.tenants.Tenant;
import io.quarkus.runtime.LaunchMode;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jspecify.annotations.Nullable;

/** Says where each tenant's database of a context is, and starts the embedded server if one has no other place. */
public final class DatabaseLocations {
    private final Settings settings;
    private @Nullable EmbeddedPostgres embedded;

    /** @param host the database on the same server from which this one is made if it is missing */
    public record Location(
            Tenant tenant,
            DatabaseAddress primary,
            Optional<DatabaseAddress> standby,
            Optional<DatabaseAddress> host,
            DatabaseEndpoint endpoint) {
        public Location(
                Tenant tenant,
                DatabaseAddress primary,
                Optional<DatabaseAddress> standby,
                Optional<DatabaseAddress> host) {
            this(tenant, primary, standby, host, new DatabaseEndpoint(primary, true));
        }
    }

    public DatabaseLocations(Settings settings) {
        this.settings = settings;
    }

    /** A tenant without a server of its own lives beside the default tenant, and so is on that one's standby too. */
    public Location of(Tenant tenant, String context) {
        String prefix = tenant.isDefault() ? "forecheck" : "forecheck.tenants." + tenant.name();
        Optional<DatabaseAddress> own = configured(prefix, context, "db.url");
        Optional<DatabaseAddress> standby = configured(prefix, context, "replica.db.url");
        if (tenant.isDefault() || own.isPresent()) {
            // The general standby copies the general server, and so not a context that has moved out.
            boolean movedOut = read(prefix + "." + context + ".db.url").isPresent()
                    && read(prefix + ".db.url").isPresent()
                    && !read(prefix + ".db.url").equals(own);
            return new Location(
                    tenant,
                    own.orElseGet(this::embedded),
                    movedOut ? read(prefix + "." + context + ".replica.db.url") : standby,
                    Optional.empty());
        }
        Location shared = of(Tenant.DEFAULT, context);
        UnaryOperator<DatabaseAddress> beside =
                address -> address.withDatabase(address.database() + "_" + tenant.name());
        return new Location(
                tenant,
                beside.apply(shared.primary()),
                standby.or(() -> shared.standby().map(beside)),
                Optional.of(shared.primary()));
    }

    public synchronized void close() {
        if (embedded != null) {
            embedded.close();
        }
    }

    private static Optional<DatabaseAddress> configured(String prefix, String context, String name) {
        return read(prefix + "." + context + "." + name).or(() -> read(prefix + "." + name));
    }

    /** Continuous testing inherits the developer's environment, so tests never take a database from it. */
    private static Optional<DatabaseAddress> read(String setting) {
        return ConfigProvider.getConfig()
                .getOptionalValue(setting, String.class)
                .filter(any -> LaunchMode.current() != LaunchMode.TEST)
                .map(url ->
                        DatabaseAddress.parse(setting.toUpperCase(Locale.ROOT).replaceAll("\\W", "_"), url));
    }

    private synchronized DatabaseAddress embedded() {
        if (embedded == null) {
            embedded = LaunchMode.current() == LaunchMode.TEST
                    ? EmbeddedPostgres.temporary()
                    : EmbeddedPostgres.durable(Path.of(settings.dataDir())).supervised();
        }
        return DatabaseAddress.parse("The embedded database's address", embedded.url() + "?sslmode=disable");
    }
}
