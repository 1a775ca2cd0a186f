package dev.forecheck.platform.database.internal.migration;

import dev.forecheck.platform.database.internal.address.DatabaseAddress;
import dev.forecheck.platform.database.internal.address.DatabaseEndpoint;
import dev.forecheck.platform.database.internal.address.DatabaseLocations;
import dev.forecheck.platform.tenants.Tenant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Which tenant has which database. The server tells, since two URLs can spell one database. */
final class TenantDatabaseCheck {
    private final Map<String, Tenant> tenantsByDatabase = new ConcurrentHashMap<>();

    static final class DuplicateDatabaseException extends IllegalStateException {
        DuplicateDatabaseException(Tenant tenant, DatabaseAddress address) {
            super("The tenant " + tenant.name() + " needs a database of its own, and another has " + address + ".");
        }
    }

    /** Throws if two have the same URL, which holds also while their server is down. */
    static void requireDistinct(List<DatabaseLocations.Location> locations) {
        Set<String> logins = new HashSet<>();
        for (DatabaseLocations.Location location : locations) {
            if (!logins.add(location.primary().login())) {
                throw new DuplicateDatabaseException(location.tenant(), location.primary());
            }
        }
    }

    /** Notes the database as the tenant's, and throws if another tenant has it already. */
    void claim(Tenant tenant, DatabaseEndpoint.ResolvedAddress resolved) {
        if (!tenantsByDatabase
                .computeIfAbsent(resolved.identity(), any -> tenant)
                .equals(tenant)) {
            throw new DuplicateDatabaseException(tenant, resolved.address());
        }
    }
}
