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

    /** @param createFrom the database on the same server from which this one is made if it is missing */
    public record Location(
            Tenant tenant,
            DatabaseAddress primary,
            Optional<DatabaseAddress> standby,
            Optional<DatabaseAddress> createFrom,
            DatabaseEndpoint endpoint) {
        public Location(
                Tenant tenant,
                DatabaseAddress primary,
                Optional<DatabaseAddress> standby,
                Optional<DatabaseAddress> createFrom) {
            this(tenant, primary, standby, createFrom, new DatabaseEndpoint(primary, true));
        }
    }

    public DatabaseLocations(Settings settings) {
        this.settings = settings;
    }

    /** A tenant without a server of its own lives beside the default tenant, and so is on that one's standby too. */
    public Location of(Tenant tenant, String context) {
        String prefix = tenant.isDefault() ? "forecheck" : "forecheck.tenants." + tenant.name();
        Optional<DatabaseAddress> ownUrl = contextOrGeneralUrl(prefix, context, "db.url");
        Optional<DatabaseAddress> standby = contextOrGeneralUrl(prefix, context, "replica.db.url");
        if (tenant.isDefault() || ownUrl.isPresent()) {
            // The general standby copies the general server, and so not a context that has moved out.
            boolean hasOwnServer = readUrl(prefix + "." + context + ".db.url").isPresent()
                    && readUrl(prefix + ".db.url").isPresent()
                    && !readUrl(prefix + ".db.url").equals(ownUrl);
            return new Location(
                    tenant,
                    ownUrl.orElseGet(this::embedded),
                    hasOwnServer ? readUrl(prefix + "." + context + ".replica.db.url") : standby,
                    Optional.empty());
        }
        Location ofDefaultTenant = of(Tenant.DEFAULT, context);
        UnaryOperator<DatabaseAddress> withTenantSuffix =
                address -> address.withDatabase(address.database() + "_" + tenant.name());
        return new Location(
                tenant,
                withTenantSuffix.apply(ofDefaultTenant.primary()),
                standby.or(() -> ofDefaultTenant.standby().map(withTenantSuffix)),
                Optional.of(ofDefaultTenant.primary()));
    }

    public synchronized void close() {
        if (embedded != null) {
            embedded.close();
        }
    }

    private static Optional<DatabaseAddress> contextOrGeneralUrl(String prefix, String context, String name) {
        return readUrl(prefix + "." + context + "." + name).or(() -> readUrl(prefix + "." + name));
    }

    /** Continuous testing inherits the developer's environment, so tests never take a database from it. */
    private static Optional<DatabaseAddress> readUrl(String setting) {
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
