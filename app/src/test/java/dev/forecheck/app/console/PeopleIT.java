package dev.forecheck.app.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.LoadState;
import dev.forecheck.app.support.Given;
import java.util.List;
import org.junit.jupiter.api.Test;

class PeopleIT extends InBrowser {
    @Test
    void anAdminLetsAColleagueInAndOutAgain() {
        console.open("/people").button("Make a sign-in link").click();
        assertThat(page.getByText("Choose at least one kind of access.")).isVisible();
        console.field("Name").fill("Ann <b>Lee");
        console.field("Sales").selectOption("May edit");
        console.button("Make a sign-in link").click();
        assertThat(page.getByText("Begin with a letter or digit")).isVisible();
        console.field("Name").fill("Ann Lee");
        console.button("Make a sign-in link").click();
        String link = console.field("Sign-in link for Ann Lee").inputValue();
        console.inspect("people");

        try (Console ann = window(api, 1440, 900, ColorScheme.LIGHT)) {
            ann.page.navigate(link);
            assertThat(ann.page.locator(".caller")).containsText("Ann Lee");
            assertThat(ann.page.locator("nav")).not().containsText("People");

            console.button("Revoke the key of Ann Lee").click();
            console.button("Revoke").click();
            assertThat(page.getByText("Ann Lee")).hasCount(0);
            ann.page.locator("nav").getByText("Products").click();
            assertThat(ann.field("Access token")).isVisible();
        }
    }

    @Test
    void aFormOutlivesItsKeyButIsNeverSavedAsSomeoneElse() {
        try (Console bo = window(api, 1440, 900, ColorScheme.LIGHT).signIn(newKey("Bo"))) {
            fill(bo, "KEPT");
            api.delete("/api/keys/Bo").expect(204);
            bo.field("Category").fill("Drinks");
            bo.field("Access token").fill(api.address() + "/#token=" + newKey("Bo"));
            bo.inspect("key-ended");
            bo.button("Sign in again").click();

            Page other = bo.page.context().newPage();
            other.navigate(api.address() + "/#token=" + newKey("Cy"));
            assertThat(other.locator(".caller")).containsText("Cy");
            bo.page.locator(".save-bar .primary").click();
            assertThat(bo.page.locator("main h1")).containsText("Tea");
            assertEquals(List.of("Bo"), api.get("/api/sales/audit?key=KEPT").items("user"));

            fill(bo, "LOST");
            api.delete("/api/keys/Cy").expect(204);
            bo.page.locator(".save-bar .primary").click();
            bo.field("Access token").fill("admin-token");
            bo.button("Sign in again").click();
            assertThat(bo.page.locator(".caller")).containsText("admin");
            assertThat(bo.field("SKU")).hasValue("");
            api.get(Given.PRODUCTS + "/LOST").expect(404);
        }
        assertThat(console.open("/people").page.locator("tr:has-text('Bo')")).containsText("Sales: May edit");
    }

    private static String newKey(String name) {
        return api.post("/api/keys", "{name: '%s', roles: ['sales-view', 'sales-edit']}", name)
                .expect(201)
                .at("/token");
    }

    private static void fill(Console console, String sku) {
        console.open("/sales/products/new").field("SKU").fill(sku);
        console.field("Name").fill("Tea");
        console.field("Unit price").fill("2");
        console.page.waitForLoadState(LoadState.NETWORKIDLE);
    }
}
