package dev.forecheck.app.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.forecheck.app.support.Given;
import dev.forecheck.app.support.ServiceTest;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.Api;
import dev.forecheck.testing.AtOnce;
import dev.forecheck.testing.Json;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class KeysTest extends ServiceTest {
    private static final String KEYS = "/api/keys";

    @Test
    void aKeyWorksUntilItIsRevokedAndItsTokenIsKeptNowhere() {
        String name = "Ann " + key();
        String token = api.post(
                        KEYS,
                        "{name: '%s', roles: ['sales-view', 'sales-edit'], site: 'de', expires: '2199-01-01'}",
                        name)
                .expect(201)
                .at("/token");
        Api ann = api.withToken(token);

        assertThat(ann.get("/api/me").json())
                .isEqualTo(Json.object("{name: '%s', roles: ['sales-edit', 'sales-view'], site: 'de'}", name));
        assertThat(api.get("/api/sales/audit?key=" + new Given(ann).customer(""))
                        .items("user"))
                .containsExactly(name);
        ann.get(Given.EMPLOYEES).refused(403);
        ann.get(KEYS).refused(403);
        String secret = token.substring(token.length() - 40);
        assertThat(api.get(KEYS).text()).contains(name).doesNotContain(secret, "digest");
        assertThat(sql.run("select string_agg(k::text, '') from sales.access_keys k"))
                .contains(name)
                .doesNotContain(secret);

        String path = name.toLowerCase(Locale.ROOT).replace(" ", "%20");
        api.delete(KEYS + "/" + path).expect(204);
        ann.get("/api/me").refused(401);
        Answer audit = api.get("/api/sales/audit?resource=keys&key=" + path);
        assertThat(audit.items("action")).containsExactly("delete", "create");
        assertThat(audit.json().at("/items/1/after").properties())
                .extracting(Map.Entry::getKey)
                .containsExactly("name", "roles", "site", "expires");
        assertThat(api.get("/api/hr/audit?resource=keys&key=" + path).items("action"))
                .isEmpty();
    }

    @Test
    void anAdminReachesOnlyTheirOwnContexts() {
        String both = key();
        String hr = key();
        api.post(KEYS, "{name: '%s', roles: ['sales-view', 'hr-view']}", both).expect(201);
        api.post(KEYS, "{name: '%s', roles: ['hr-view']}", hr).expect(201);
        Api sales = api.as("sales-admin");

        sales.post(KEYS, "{name: '%s', roles: ['sales-view', 'hr-view']}", key())
                .refused(403);
        sales.post(KEYS, "{name: '%s', roles: ['metrics']}", key()).refused("/roles/0 format");
        sales.delete(KEYS + "/" + both).refused(403);
        assertThat(sales.get(KEYS).items("name")).contains(both).doesNotContain(hr);
    }

    @Test
    void badInputNamesItsFields() {
        api.post(KEYS, "{name: 'sql:root', roles: ['sales-veiw', null], expires: 'soon'}")
                .refused("/name format", "/roles/0 format", "/roles/1 required", "/expires format");
        api.post(KEYS, "{name: ' Admin', roles: [], expires: '2020-01-01'}")
                .refused("/name not_unique", "/roles required", "/expires range");
        api.post(KEYS, "{}").refused("/name required", "/roles required");
        String name = key();
        assertThat(AtOnce.tally(
                        8, i -> api.post(KEYS, "{name: '%s', roles: ['%s-view']}", name, i % 2 == 0 ? "hr" : "sales")))
                .isEqualTo(Map.of("201", 1L, "422 /name not_unique", 7L));
    }

    @Test
    void aKeyEndsByItselfAndWhenAnotherReplicaRevokesIt() {
        String name = key();
        Api revoked = api.withToken(
                api.post(KEYS, "{name: '%s', roles: ['hr-view']}", name).at("/token"));
        Api expiring = api.withToken(api.post(
                        KEYS,
                        "{name: '%s', roles: ['hr-view'], expires: '%s'}",
                        key(),
                        Instant.now().plusSeconds(3))
                .at("/token"));
        Stream.of(revoked, expiring).forEach(caller -> caller.get("/api/me").expect(200));

        sql.run("delete from sales.access_keys where name = '%1$s'; delete from hr.access_keys where name = '%1$s'"
                .formatted(name));

        await().pollDelay(Duration.ofSeconds(2)).until(() -> true);
        revoked.get("/api/me").refused(401);
        await().until(() -> expiring.get("/api/me").status() == 401);
    }

    @Test
    void checkingAKeyCostsNoQueryForEachRequest() {
        Api ann = api.withToken(
                api.post(KEYS, "{name: '%s', roles: ['hr-view']}", key()).at("/token"));

        assertThat(sql.statementsOf(() ->
                        IntStream.range(0, 100).forEach(i -> ann.get("/api/me").expect(200))))
                .isLessThan(40);
    }
}
