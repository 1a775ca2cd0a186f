package dev.forecheck.app.access;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.app.support.Given;
import dev.forecheck.app.support.PackagedApp;
import dev.forecheck.testing.Api;
import dev.forecheck.testing.Json;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keys from the environment, and tokens of an OIDC issuer, on the packaged service. */
class SignInIT {
    private static MockIssuer issuer;
    private static PackagedApp app;

    @BeforeAll
    static void start(@TempDir Path data) throws Exception {
        issuer = new MockIssuer();
        app = PackagedApp.start(
                data,
                Map.of(
                        "FORECHECK_OIDC_ISSUER", issuer.url,
                        "FORECHECK_KEYS_HR_DESK_TOKEN", "desk-secret",
                        "FORECHECK_KEYS_HR_DESK_ROLES", "hr-view, hr-edit",
                        "FORECHECK_KEYS_HR_DESK_SITE", "fr"));
    }

    @AfterAll
    static void stop() {
        app.close();
        issuer.close();
    }

    @Test
    void aConfiguredKeyIsACallerAndIsNeverLogged() {
        assertThat(app.api().withToken("desk-secret").get("/api/me").json())
                .isEqualTo(Json.object("{name: 'hr_desk', roles: ['hr-edit', 'hr-view'], site: 'fr'}"));
        app.api().withToken("desk-secreT").get("/api/me").refused(401);
        assertThat(app.log()).doesNotContain("desk-secre", "admin-token");
    }

    @Test
    void aTokenBringsItsUserRolesAndSite() throws Exception {
        Api olga = app.api().withToken(issuer.sign(issuer.claims()));

        String code = new Given(olga).customer("");

        assertThat(olga.get("/api/sales/audit?key=" + code).items("user")).containsExactly("olga");
        assertThat(olga.get("/api/me").at("/site")).isEqualTo("de");
        olga.get(Given.EMPLOYEES).refused(403);
    }

    @Test
    void badTokensAreRefused() throws Exception {
        Map<String, String> tokens = Map.of(
                "expired", issuer.sign(issuer.claims().put("exp", Instant.now().getEpochSecond() - 300)),
                "wrong audience", issuer.sign(issuer.claims().put("aud", "other")),
                "wrong issuer", issuer.sign(issuer.claims().put("iss", issuer.url + "/other")),
                "wrong signature", MockIssuer.sign(issuer.claims(), MockIssuer.newKey()),
                "no token at all", "a.b.c");

        tokens.forEach((fault, token) -> assertThat(
                        app.api().withToken(token).get("/api/me").refused(401).header("WWW-Authenticate"))
                .as(fault)
                .isEqualTo("Bearer"));
    }
}
