package dev.forecheck.app.support;

import jakarta.inject.Inject;
import org.junit.jupiter.api.BeforeEach;

/** What every {@code @QuarkusTest} starts with. All share one database, so each test makes its own records. */
public abstract class ServiceTest {
    protected Api api;
    protected Given given;

    @Inject
    protected Sql sql;

    @BeforeEach
    void signIn() {
        api = Api.root();
        given = new Given(api);
    }
}
