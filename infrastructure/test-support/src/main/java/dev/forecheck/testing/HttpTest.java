package dev.forecheck.testing;

import dev.forecheck.platform.database.Databases;
import io.quarkus.arc.Arc;
import java.util.Locale;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;

/** What every {@code @QuarkusTest} starts with. Those of a module share one database, so each makes its own records. */
@SuppressWarnings("NullAway.Init")
public abstract class HttpTest {
    protected Api api;
    protected Sql sql;

    /** A key that no other test uses. */
    public static String key() {
        return "K" + UUID.randomUUID().toString().substring(24).toUpperCase(Locale.ROOT);
    }

    @BeforeEach
    protected void signIn() {
        api = Api.root();
        sql = new Sql(Arc.container().instance(Databases.class).get());
    }
}
