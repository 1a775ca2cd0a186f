package dev.forecheck.platform.tests.rental;

import dev.forecheck.platform.database.BoundedContext;
import dev.forecheck.platform.database.Databases;
import io.quarkus.hibernate.orm.PersistenceUnit;
import io.quarkus.reactive.datasource.ReactiveDataSource;
import io.quarkus.reactive.pg.client.PgPoolCreator;
import io.vertx.sqlclient.Pool;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.hibernate.reactive.mutiny.Mutiny;

/** The bounded context of a made-up shop that rents tools to its members. It declares no lookup class. */
@Singleton
public class Shop extends BoundedContext {
    public static final String NAME = "rental";

    Shop(@ReactiveDataSource(NAME) Pool pool, @PersistenceUnit(NAME) Mutiny.SessionFactory sessions) {
        super(NAME, pool, sessions);
    }

    @Produces
    @Singleton
    @ReactiveDataSource(NAME)
    static PgPoolCreator poolCreator(Databases databases) {
        return databases.poolCreator(NAME);
    }
}
