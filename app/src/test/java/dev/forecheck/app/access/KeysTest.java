package dev.forecheck.app.access;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.app.support.Given;
import dev.forecheck.app.support.ServiceTest;
import dev.forecheck.testing.Api;
import dev.forecheck.testing.AtOnce;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** These tests cover what keys do where there are several contexts. */
@QuarkusTest
class KeysTest extends ServiceTest {
    private static final String KEYS = "/api/keys";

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
    void aKeyWorksAndIsAuditedOnlyInTheContextsOfItsRoles() {
        String name = key();
        Api ann = api.withToken(
                api.post(KEYS, "{name: '%s', roles: ['sales-view']}", name).at("/token"));

        ann.get(Given.EMPLOYEES).refused(403);
        api.delete(KEYS + "/" + name).expect(204);
        ann.get("/api/me").refused(401);
        assertThat(api.get("/api/hr/audit?resource=keys&key=" + name).items("action"))
                .isEmpty();
    }

    @Test
    void aNameIsGivenOnceAcrossAllContexts() {
        String name = key();
        assertThat(AtOnce.tally(
                        8, i -> api.post(KEYS, "{name: '%s', roles: ['%s-view']}", name, i % 2 == 0 ? "hr" : "sales")))
                .isEqualTo(Map.of("201", 1L, "422 /name not_unique", 7L));
    }
}
