package dev.forecheck.platform.database;

import org.flywaydb.core.Flyway;

/** Brings a context's schema up to date: the platform's own tables and the context's, in one Flyway history. */
final class Migrations {
    private Migrations() {}

    static void apply(String context, DatabaseAddress address) {
        Flyway.configure(Thread.currentThread().getContextClassLoader())
                .dataSource(address.jdbc())
                .schemas(context)
                .locations("classpath:db/platform", "classpath:db/" + context)
                .failOnMissingLocations(true)
                // A context may have got further than the platform's next version.
                .outOfOrder(true)
                .load()
                .migrate();
    }
}
