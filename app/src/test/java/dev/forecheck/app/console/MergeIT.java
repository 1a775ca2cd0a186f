package dev.forecheck.app.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import dev.forecheck.app.support.Given;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The merge of two customers, from a record's page and from Data health. */
@Tag("ci")
class MergeIT extends InBrowser {

    @Test
    void aRecordIsMergedIntoAnotherFromTheKeyboard() {
        Given given = new Given(api);
        String first = given.customer("name: '<img src=x>', phone: '+49 731 1234', city: 'Ulm'");
        String second = given.customer("name: 'Second %s', city: 'Bonn'", first);
        String order = given.order(Given.orderOf(first, "STOVE-1", 1));
        console.openRecord(Given.CUSTOMERS + "/" + first).button("Merge").press("Enter");
        assertThat(console.field("The other record")).isFocused();
        page.keyboard().type("Second " + first);
        assertThat(page.locator("dialog [role=option]")).hasCount(1);
        console.inspect("merge-search");
        page.keyboard().press("Escape");
        page.keyboard().press("ArrowDown");
        page.keyboard().press("Enter");
        assertThat(page.locator("dialog")).containsText(first + " stays, and " + second + " is deleted.");

        page.keyboard().press("Tab");
        page.keyboard().press("ArrowRight");

        assertThat(page.locator(".consequences li")).hasText(new String[] {
            second + " stays, and " + first + " is deleted.",
            "Filled in from " + first + ": Phone",
            "Orders that move to " + second + ": 1"
        });
        assertThat(page.locator("dialog ins")).hasText("+49 731 1234");
        assertThat(page.locator("dialog del")).hasText(new String[] {"<img src=x>", "Ulm"});
        assertEquals(first, api.get(order).at("/customer"));
        console.inspect("merge");
        page.keyboard().press("Tab");
        page.keyboard().press("Tab");
        page.keyboard().press("Enter");

        assertThat(page.locator("h1")).hasText("Second " + first);
        assertThat(page.locator(".history li").first()).containsText("Merge of " + first + " into " + second);
        assertEquals(second, api.get(order).at("/customer"));
        console.open("/sales/history?key=" + first);
        assertThat(page.locator(".history li").first()).containsText("Deleted");
        assertThat(page.locator(".history button")).hasCount(0);
    }

    @Test
    void thePageOfTheRecordThatStaysShowsWhatItHasGained() {
        Given given = new Given(api);
        String staying = given.customer("");
        String duplicate = given.customer("city: 'Ulm'");
        given.order(Given.orderOf(duplicate, "STOVE-1", 1));
        console.openRecord(Given.CUSTOMERS + "/" + staying).button("Merge").click();
        console.field("The other record").fill(duplicate);
        page.getByRole(AriaRole.OPTION).click();

        console.button("Yes, merge").click();

        assertThat(console.field("City")).hasValue("Ulm");
        assertThat(page.locator(".open-orders li")).hasCount(1);
        assertThat(page.locator(".history li").first()).containsText("Merged by admin");
    }

    @Test
    void dataHealthOffersTheMergeAndShowsABreachedLimitFirst() {
        Given given = new Given(api);
        String name = "Twin " + Given.key();
        // These codes sort first, since Data health lists only the first duplicates and other tests leave many.
        String tight = given.customer("code: '0%s', name: '%s', creditLimit: 1", Given.key(), name);
        String ample = given.customer("code: '0%s', name: '%s', creditLimit: 5000", Given.key(), name);
        given.order(Given.orderOf(ample, "STOVE-1", 1).put("status", "CONFIRMED"));
        try (Console phone = window("de-DE", 375)) {
            phone.page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
            phone.open("/health");
            assertThat(phone.button("Erneut prüfen")).isEnabled();
            phone.page.locator("details:has-text('" + tight + "') summary").click();
            phone.inspect("health-with-duplicates");
            phone.button(tight + " und " + ample + " zusammenführen").click();
            assertThat(phone.page.locator("dialog .remark.error")).containsText("Kreditlimit");
            assertThat(phone.button("Ja, zusammenführen")).isDisabled();
            phone.inspect("merge-refused");

            phone.page.getByLabel(ample + " behalten").check();
            phone.button("Ja, zusammenführen").click();

            assertThat(phone.page.locator(".toast")).containsText("in " + ample + " zusammengeführt");
            assertThat(phone.button("Erneut prüfen")).isEnabled();
            assertThat(phone.page.locator("main")).not().containsText(tight);
        }
        api.get(Given.CUSTOMERS + "/" + tight).expect(404);
    }
}
