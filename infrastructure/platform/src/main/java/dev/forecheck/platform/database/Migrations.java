package dev.forecheck.platform.database;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Set;
import org.flywaydb.core.Flyway;
import org.postgresql.PGConnection;

/** Brings a context's schema up to date: the platform's own tables and the context's, in one Flyway history. */
final class Migrations {
    private Migrations() {}

    static void apply(String context, Locations.Location location, ClassLoader classes) {
        location.host()
                .ifPresent(host -> create(
                        location.primary().database(),
                        new Endpoint(host, true).find().address()));
        Flyway.configure(classes)
                .dataSource(ExtensionSchemas.adapting(
                        location.endpoint().find().address().jdbc()))
                .schemas(context)
                .locations("classpath:db/platform", "classpath:db/" + context)
                .failOnMissingLocations(true)
                // A context may have got further than the platform's next version.
                .outOfOrder(true)
                .load()
                .migrate();
    }

    private static void create(String database, DatabaseAddress host) {
        try (Connection connection = host.jdbc().getConnection();
                PreparedStatement exists = connection.prepareStatement("select from pg_database where datname = ?");
                Statement create = connection.createStatement()) {
            exists.setString(1, database);
            if (!exists.executeQuery().next()) {
                create.execute("create database "
                        + connection.unwrap(PGConnection.class).escapeIdentifier(database));
            }
        } catch (SQLException refused) {
            // Another replica may have been quicker.
            if (!Set.of("42P04", "23505").contains(String.valueOf(refused.getSQLState()))) {
                throw new IllegalStateException(
                        "The database " + database + " cannot be created: " + refused.getMessage(), refused);
            }
        }
    }
}
