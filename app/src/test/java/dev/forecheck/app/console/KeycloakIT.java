package dev.forecheck.app.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import dev.forecheck.app.support.Given;
import dev.forecheck.app.support.PackagedApp;
import dev.forecheck.app.support.Program;
import dev.forecheck.testing.Api;
import dev.forecheck.testing.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Signs in at a real Keycloak, which {@code -Dforecheck.test.keycloak} names by its folder. Its tokens last 35 seconds. */
@EnabledIfSystemProperty(named = "forecheck.test.keycloak", matches = ".+")
@Tag("ci")
class KeycloakIT {
    private static final String REALM = """
            {realm: 'company', enabled: true, accessTokenLifespan: 35, revokeRefreshToken: true,
             groups: [{name: 'sales-edit'}], roles: {client: {forecheck: [{name: 'sales-view'}]}},
             clients: [{clientId: 'forecheck', publicClient: true, redirectUris: ['%1$s/session/start'],
               attributes: {'pkce.code.challenge.method': 'S256', 'post.logout.redirect.uris': '%1$s/'},
               protocolMappers: [
                 {name: 'audience', protocol: 'openid-connect', protocolMapper: 'oidc-audience-mapper',
                  config: {'included.client.audience': 'forecheck', 'access.token.claim': 'true'}},
                 {name: 'groups', protocol: 'openid-connect', protocolMapper: 'oidc-group-membership-mapper',
                  config: {'claim.name': 'groups', 'full.path': 'true', 'access.token.claim': 'true'}}]}],
             users: [{username: 'olga', enabled: true, firstName: 'Olga', lastName: 'Berg', email: 'olga@example.com',
               credentials: [{type: 'password', value: 'secret'}], groups: ['/sales-edit'], clientRoles: {forecheck: ['sales-view']}}]}
            """;

    @Test
    void aClerkSignsInStaysSignedInAndSignsOut(@TempDir Path data) throws Exception {
        int port = PackagedApp.freePort();
        String issuer = "http://127.0.0.1:" + port + "/realms/company";
        try (Chromium chromium = Chromium.launchOrSkip();
                PackagedApp app = PackagedApp.start(
                        data, Map.of("FORECHECK_OIDC_ISSUER", issuer, "FORECHECK_OIDC_CLIENT_ID", "forecheck"));
                Program keycloak = keycloak(data, port, app.api().address());
                Console console = new Console(chromium.browser, app.api().address(), new Browser.NewContextOptions())) {
            keycloak.awaitOutput("Listening on");
            Page page = console.page;
            page.navigate(app.api().address() + "/#/sales/products/new");
            console.button("Sign in with your company account").click();
            logIn(page);
            fill(console, "RENEWED");

            String first = token(page);
            await().atMost(Duration.ofMinutes(1))
                    .pollInSameThread()
                    .pollInterval(Duration.ofSeconds(2))
                    .until(() -> app.api().withToken(first).get("/api/me").status() == 401);
            save(console, app.api(), "RENEWED");

            fill(console.open("/sales/products/new"), "RESUMED");
            page.context().clearCookies();
            page.evaluate("import('/console/core/provider.js').then(({provider}) => provider.renew())");
            console.field("Category").fill("Drinks");
            logIn(page.waitForPopup(() -> console.button("Sign in again").click()));
            assertThat(page.locator("dialog")).hasCount(0);
            assertThat(console.field("Name")).hasValue("Tea");
            save(console, app.api(), "RESUMED");

            console.button("Sign out").click();
            page.waitForURL(app.api().address() + "/");
            console.button("Sign in with your company account").click();
            assertThat(page.locator("#password")).isVisible();
            org.assertj.core.api.Assertions.assertThat(
                            app.api().get("/api/sales/audit?key=RENEWED").items("issuer"))
                    .containsExactly(issuer);
        }
    }

    private static Program keycloak(Path data, int port, String console) throws IOException {
        Path home = Path.of(System.getProperty("forecheck.test.keycloak"));
        Files.writeString(
                Files.createDirectories(home.resolve("data/import")).resolve("company.json"),
                Json.object(REALM, console).toString());
        return new Program(
                data,
                home.resolve("bin/kc.sh").toString(),
                "start-dev",
                "--import-realm",
                "--db=dev-mem",
                "--http-host=127.0.0.1",
                "--http-port=" + port);
    }

    private static void logIn(Page page) {
        page.locator("#username").fill("olga");
        page.locator("#password").fill("secret");
        page.locator("#kc-login").click();
    }

    private static String token(Page page) {
        return (String)
                page.evaluate("fetch('/session/token').then((answer) => answer.json()).then((json) => json.token)");
    }

    private static void fill(Console console, String sku) {
        console.field("SKU").fill(sku);
        console.field("Name").fill("Tea");
        console.field("Unit price").fill("2");
    }

    private static void save(Console console, Api admin, String sku) {
        console.page.locator(".save-bar .primary").click();
        assertThat(console.page.locator("main h1")).containsText("Tea");
        admin.get(Given.PRODUCTS + "/" + sku).expect(200);
    }
}
