package dev.forecheck.quarkus;

import dev.forecheck.embeddedpostgres.EmbeddedPostgres;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.util.Map;

/** Gives both data sources the database that {@code forecheck.test.database} names, by default a real PostgreSQL. */
@QuarkusTestResource(TestDatabase.class)
public class TestDatabase implements QuarkusTestResourceLifecycleManager {
    private EmbeddedPostgres server;

    @Override
    public Map<String, String> start() {
        String url = switch (System.getProperty("forecheck.test.database", "postgresql")) {
            case "h2" -> "jdbc:h2:mem:tests;DB_CLOSE_DELAY=-1";
            case "mariadb" -> System.getProperty("forecheck.test.mariadb");
            default -> startPostgres();
        };
        return Map.of("quarkus.datasource.jdbc.url", url, "quarkus.datasource.verdicts.jdbc.url", url);
    }

    @Override
    public void stop() {
        if (server != null) {
            server.close();
        }
    }

    private String startPostgres() {
        server = EmbeddedPostgres.temporary();
        return server.url().replaceFirst("postgresql://(.*):(.*)@(.*)", "jdbc:postgresql://$3?user=$1&password=$2");
    }
}
