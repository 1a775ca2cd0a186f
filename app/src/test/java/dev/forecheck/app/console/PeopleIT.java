package dev.forecheck.app.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.options.ColorScheme;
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
}
