package dev.forecheck.testing;

import dev.forecheck.platform.database.Databases;
import io.quarkus.arc.Arc;
import java.util.Locale;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;

/**
 * Gives a {@code @QuarkusTest} an HTTP client and access to the database. All tests of a module share one database, so
 * each test must create its own records.
 */
@SuppressWarnings("NullAway.Init")
public abstract class HttpTest {
    protected Api api;
    protected Sql sql;

    /** Returns a random record key, so that tests that share a database do not collide. */
    public static String key() {
        return "K" + UUID.randomUUID().toString().substring(24).toUpperCase(Locale.ROOT);
    }

    @BeforeEach
    protected void signIn() {
        api = Api.root();
        sql = new Sql(Arc.container().instance(Databases.class).get());
    }
}
