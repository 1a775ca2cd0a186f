package dev.forecheck.app.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.app.support.Given;
import dev.forecheck.app.support.PackagedApp;
import dev.forecheck.app.support.Repository;
import dev.forecheck.embeddedpostgres.EmbeddedPostgres;
import dev.forecheck.testing.Json;
import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Opens a database that a release stored, and finds every record as that release showed it. The dump holds Flyway's
 * checksums, so editing a released migration fails here too.
 */
class StoredFormatIT {
    private static final Path FORMAT_1 = Path.of("app/src/test/resources/format-1");

    @Test
    void format1OpensWhole(@TempDir Path data) throws Exception {
        try (EmbeddedPostgres database = EmbeddedPostgres.temporary()) {
            URI uri = URI.create(database.url());
            String[] user = uri.getUserInfo().split(":");
            try (Connection connection = DriverManager.getConnection(
                    "jdbc:postgresql://127.0.0.1:" + uri.getPort() + uri.getPath(), user[0], user[1])) {
                assertThat(connection.getMetaData().getDatabaseMajorVersion())
                        .as("format 1's embedded PostgreSQL")
                        .isEqualTo(17);
                connection.createStatement().execute(Repository.read(FORMAT_1.resolve("database.sql")));
            }
            try (PackagedApp app = PackagedApp.start(data, Map.of("FORECHECK_DB_URL", database.url()))) {
                JsonNode shown = Json.parse(Repository.read(FORMAT_1.resolve("records.json")));
                assertThat(shown).hasSizeGreaterThan(10);
                shown.forEachEntry((route, released) ->
                        holds(route, released, app.api().get(route).expect(200).json()));
                app.api()
                        .post(Given.ORDERS, Given.orderOf("müller", "TEA", 100))
                        .refused("/customer credit_limit");
                assertThat(app.api()
                                .post(Given.ORDERS, Given.orderOf("müller", "TEA", 1))
                                .expect(201)
                                .at("/number"))
                        .startsWith("SO-");
            }
        }
    }

    /** A later release may show more fields. */
    private static void holds(String at, JsonNode released, JsonNode current) {
        if (released.isObject()) {
            released.forEachEntry((name, value) -> holds(at + "/" + name, value, current.path(name)));
        } else if (released.isArray()) {
            assertThat(current).as(at).hasSameSizeAs(released);
            IntStream.range(0, released.size()).forEach(i -> holds(at + "/" + i, released.get(i), current.get(i)));
        } else {
            assertThat(current).as(at).isEqualTo(released);
        }
    }
}
