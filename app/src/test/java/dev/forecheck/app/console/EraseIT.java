package dev.forecheck.app.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.microsoft.playwright.options.ColorScheme;
import dev.forecheck.app.support.Given;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The erasure of personal data, from a record's page and from the audit trail. */
@Tag("ci")
class EraseIT extends InBrowser {

    @Test
    void anEmployeeIsErasedOnlyAfterLeaving() {
        String employee = Given.EMPLOYEES + "/" + new Given(api).employee("lastName: 'Before'");
        console.openRecord(employee).button("Erase personal data").click();
        assertThat(page.locator("dialog")).containsText("The personal data cannot be erased:");
        assertThat(console.button("Yes, erase for good")).isDisabled();
        console.excuse(409);
        api.patch(employee, "{lastName: 'Private', endDate: '2021-01-31'}").expect(200);

        console.openRecord(employee).button("Erase personal data").click();
        assertThat(page.locator("dialog .chips")).containsText("Birth date");
        assertThat(page.locator("dialog")).containsText("This cannot be undone. Older backups still hold the values.");
        assertEquals("Private", api.get(employee).at("/lastName"));
        console.inspect("erase");
        console.button("Yes, erase for good").click();

        assertThat(page.locator(".history li").first()).containsText("Personal data erased by admin");
        assertThat(page.locator("main")).not().containsText("Private");
        assertThat(console.field("Last name")).not().hasValue("Private");
    }

    @Test
    void aDeletedCustomerIsErasedFromTheAuditTrail() {
        String code = new Given(api).customer("contactName: 'Ada Private'");
        api.patch(Given.CUSTOMERS + "/" + code, "{contactName: 'Bo Private'}").expect(200);
        api.delete(Given.CUSTOMERS + "/" + code).expect(204);
        try (Console phone = window("zh-CN", 375)) {
            assertThat(phone.open("/sales/history?key=" + code).page.locator(".history"))
                    .containsText("Ada Private");
            phone.button("清除个人数据：" + code).click();
            assertThat(phone.button("是，永久清除")).isEnabled();
            phone.inspect("erase-of-a-deleted-record");
            phone.button("是，永久清除").click();

            assertThat(phone.page.locator(".history li").first()).containsText("已清除个人数据");
            assertThat(phone.page.locator(".history")).not().containsText("Private");
        }
        assertFalse(api.get("/api/sales/audit?key=" + code).text().contains("Private"));
    }

    @Test
    void theAuditTrailWarnsOfANewRecordWithTheDeletedOnesKey() {
        Given given = new Given(api);
        String code = given.customer("");
        api.delete(Given.CUSTOMERS + "/" + code).expect(204);
        given.customer("code: '%s', name: 'Successor'", code);

        console.open("/sales/history?key=" + code)
                .button("Erase personal data of " + code)
                .click();

        assertThat(page.locator("dialog .notice")).containsText("A stored record has this key now: Successor.");
    }

    @Test
    void anEditorIsOfferedNeitherErasureNorMerge() {
        String code = new Given(api).customer("");
        api.delete(Given.CUSTOMERS + "/" + code).expect(204);
        String token = api.post("/api/keys", "{name: '%s', roles: ['sales-view', 'sales-edit']}", code)
                .at("/token");
        try (Console editor = window(api, 1440, 900, ColorScheme.LIGHT).signIn(token)) {
            assertThat(editor.openRecord(Given.CUSTOMERS + "/ALDEO").page.locator(".page-head button"))
                    .hasText(new String[] {"Delete"});
            assertThat(editor.open("/sales/history?resource=customers&key=" + code)
                            .page
                            .locator(".history li"))
                    .hasCount(2);
            assertThat(editor.page.locator(".history button")).hasCount(0);
        } finally {
            api.delete("/api/keys/" + code).expect(204);
        }
    }
}
