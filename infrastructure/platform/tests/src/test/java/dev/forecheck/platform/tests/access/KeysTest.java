package dev.forecheck.platform.tests.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.forecheck.platform.tests.Given;
import dev.forecheck.platform.tests.PlatformTest;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.Api;
import dev.forecheck.testing.Json;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("slow")
class KeysTest extends PlatformTest {
    private static final String KEYS = "/api/keys";

    @Test
    void aKeyWorksUntilItIsRevokedAndItsTokenIsKeptNowhere() {
        String name = "Ann " + key();
        String token = api.post(
                        KEYS,
                        "{name: '%s', roles: ['rental-view', 'rental-edit'], site: 'de', expires: '2199-01-01'}",
                        name)
                .expect(201)
                .at("/token");
        Api ann = api.withToken(token);

        assertThat(ann.get("/api/me").json())
                .isEqualTo(Json.object("{name: '%s', roles: ['rental-edit', 'rental-view'], site: 'de'}", name));
        assertThat(api.get("/api/rental/audit?key=" + new Given(ann).member("")).items("user"))
                .containsExactly(name);

        ann.get(KEYS).refused(403);
        String secret = token.substring(token.length() - 40);
        assertThat(api.get(KEYS).text()).contains(name).doesNotContain(secret, "digest");
        assertThat(sql.run("select string_agg(k::text, '') from rental.access_keys k"))
                .contains(name)
                .doesNotContain(secret);

        String path = name.toLowerCase(Locale.ROOT).replace(" ", "%20");
        api.delete(KEYS + "/" + path).expect(204);
        ann.get("/api/me").refused(401);
        Answer audit = api.get("/api/rental/audit?resource=keys&key=" + path);
        assertThat(audit.items("action")).containsExactly("delete", "create");
        assertThat(audit.json().at("/items/1/after").properties())
                .extracting(Map.Entry::getKey)
                .containsExactly("name", "roles", "site", "expires");
    }

    @Test
    void aCallerSeesTheirOwnRoles() {
        assertThat(api.as("berlin").get("/api/me").json())
                .isEqualTo(Json.object("{name: 'berlin', roles: ['rental-edit', 'rental-view'], site: 'de'}"));
        assertThat(api.as("rental-admin").get("/api/me").json().get("roles")).hasSize(3);
    }

    @Test
    void badInputNamesItsFields() {
        api.post(KEYS, "{name: 'sql:root', roles: ['rental-veiw', null], expires: 'soon'}")
                .refused("/name format", "/roles/0 format", "/roles/1 required", "/expires format");
        api.post(KEYS, "{name: ' Admin', roles: [], expires: '2020-01-01'}")
                .refused("/name not_unique", "/roles required", "/expires range");
        api.post(KEYS, "{}").refused("/name required", "/roles required");
    }

    @Test
    void aKeyEndsByItselfAndWhenAnotherReplicaRevokesIt() {
        String name = key();
        Api revoked = api.withToken(
                api.post(KEYS, "{name: '%s', roles: ['rental-view']}", name).at("/token"));
        Api expiring = api.withToken(api.post(
                        KEYS,
                        "{name: '%s', roles: ['rental-view'], expires: '%s'}",
                        key(),
                        Instant.now().plusSeconds(3))
                .at("/token"));
        Stream.of(revoked, expiring).forEach(caller -> caller.get("/api/me").expect(200));

        sql.run("delete from rental.access_keys where name = '%s'".formatted(name));

        await().pollDelay(Duration.ofSeconds(2)).until(() -> true);
        revoked.get("/api/me").refused(401);
        await().until(() -> expiring.get("/api/me").status() == 401);
    }

    @Test
    void checkingAKeyCostsNoQueryForEachRequest() {
        Api ann = api.withToken(
                api.post(KEYS, "{name: '%s', roles: ['rental-view']}", key()).at("/token"));

        assertThat(sql.statementsOf(() ->
                        IntStream.range(0, 100).forEach(i -> ann.get("/api/me").expect(200))))
                .isLessThan(40);
    }
}
