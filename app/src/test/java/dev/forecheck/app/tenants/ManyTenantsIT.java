package dev.forecheck.app.tenants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.forecheck.app.support.Given;
import dev.forecheck.app.support.Jdbc;
import dev.forecheck.app.support.PackagedApp;
import dev.forecheck.embeddedpostgres.EmbeddedPostgres;
import dev.forecheck.testing.Api;
import dev.forecheck.testing.AtOnce;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("ci")
class ManyTenantsIT {
    private static final int TENANTS = 50;

    @Test
    void fiftyFitAHundredConnectionsAndGiveThemBack(@TempDir Path data) throws Exception {
        try (EmbeddedPostgres server = EmbeddedPostgres.temporary()) {
            // As on a server with PostgreSQL's default of 100, less what it keeps for superusers.
            Jdbc.run(
                    server.url(),
                    "create role shared login createdb password 'secret' connection limit 97",
                    "create database company owner shared");
            Map<String, String> settings = new HashMap<>(Map.of(
                    "FORECHECK_DB_URL", server.url().replaceFirst("//.*@(.*)/.*", "//shared:secret@$1/company"),
                    "FORECHECK_TENANTS",
                            IntStream.range(0, TENANTS).mapToObj(i -> "t" + i).collect(Collectors.joining(",")),
                    "FORECHECK_DB_SHARED_POOL_IDLE", "3s"));
            IntStream.range(0, TENANTS)
                    .forEach(i -> settings.putAll(Map.of(
                            "FORECHECK_KEYS_T" + i + "_TOKEN", "t" + i + "-token",
                            "FORECHECK_KEYS_T" + i + "_ROLES", "sales-admin,hr-admin",
                            "FORECHECK_KEYS_T" + i + "_TENANT", "t" + i)));
            try (PackagedApp app = PackagedApp.start(data, settings)) {
                AtOnce.run(10, client -> {
                    for (int tenant = client; tenant < TENANTS; tenant += 10) {
                        Api api = app.api().as("t" + tenant);
                        new Given(api)
                                .customer(
                                        "code: 'C', name: 'Shop %s', salesRep: '%s'",
                                        tenant, new Given(api).employee("number: 'E'"));
                    }
                    return client;
                });

                assertThat(AtOnce.run(
                                TENANTS,
                                i -> app.api().as("t" + i).get(Given.CUSTOMERS).items("name")))
                        .isEqualTo(IntStream.range(0, TENANTS)
                                .mapToObj(i -> List.of("Shop " + i))
                                .toList());
                await().atMost(Duration.ofSeconds(30))
                        .until(() -> Jdbc.run(
                                        server.url(),
                                        "select count(*) from pg_stat_activity where usename = 'shared' and datname <> 'company'")
                                .equals("0"));
                assertThat(data.resolve("postgres")).doesNotExist();
            }
        }
    }
}
