package dev.forecheck.quarkus;

import dev.forecheck.embeddedpostgres.EmbeddedPostgres;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.util.Map;

/** Starts a real PostgreSQL for all persistence units. */
@QuarkusTestResource(Postgres.class)
public class Postgres implements QuarkusTestResourceLifecycleManager {
    private EmbeddedPostgres server;

    @Override
    public Map<String, String> start() {
        server = EmbeddedPostgres.temporary();
        return Map.of(
                "quarkus.datasource.reactive.url",
                server.url(),
                "quarkus.datasource.atlas.reactive.url",
                server.url(),
                "quarkus.datasource.verdicts.reactive.url",
                server.url());
    }

    @Override
    public void stop() {
        server.close();
    }
}
