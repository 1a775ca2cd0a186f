package dev.forecheck.platform.database.internal.migration;

import dev.forecheck.platform.database.internal.address.DatabaseAddress;
import dev.forecheck.platform.database.internal.address.DatabaseLocations;
import dev.forecheck.platform.tenants.Tenant;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Which tenant has which database. The server tells, since two URLs can spell one database. */
final class TenantDatabaseCheck {
    private final Map<String, Tenant> byDatabase = new ConcurrentHashMap<>();

    static final class Taken extends IllegalStateException {
        Taken(Tenant tenant, DatabaseAddress address) {
            super("The tenant " + tenant.name() + " needs a database of its own, and another has " + address + ".");
        }
    }

    /** Throws if two have the same URL, which holds also while their server is down. */
    static void requireDistinct(List<DatabaseLocations.Location> locations) {
        Set<String> logins = new HashSet<>();
        for (DatabaseLocations.Location location : locations) {
            if (!logins.add(location.primary().login())) {
                throw new Taken(location.tenant(), location.primary());
            }
        }
    }

    /** Blocks, and throws if another tenant has it. */
    void claim(Tenant tenant, DatabaseAddress address) {
        if (Tenant.areSeveral()
                && !byDatabase.computeIfAbsent(identity(address), any -> tenant).equals(tenant)) {
            throw new Taken(tenant, address);
        }
    }

    /** Not the system identifier, which the clones that providers offer have in common. */
    private static String identity(DatabaseAddress address) {
        try (Connection connection = address.jdbc().getConnection();
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(
                        "select extract(epoch from pg_postmaster_start_time()) || ' ' || current_database()")) {
            row.next();
            return row.getString(1);
        } catch (SQLException refused) {
            throw new IllegalStateException(
                    "The database " + address + " cannot be used. " + refused.getMessage(), refused);
        }
    }
}
