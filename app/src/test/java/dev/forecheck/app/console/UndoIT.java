package dev.forecheck.app.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.ColorScheme;
import dev.forecheck.app.support.Given;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Past imports and their undo, on the Import page. */
@Tag("ci")
class UndoIT extends InBrowser {

    @Test
    void anImportIsUndoneAtOnceEvenIfTheFirstAnswerIsLost() {
        String code = Given.key();
        String file = "<img src=x>" + code + ".csv";
        console.open("/import?resource=sales/customers").upload(file, "code,name,country\n" + code + ",Undone,DE\n");
        console.button("Import 1 record").click();
        Locator listed = page.locator(".past-imports li:has-text('" + code + "')");
        assertThat(listed).containsText("Customers · " + file);
        assertThat(listed).containsText("Created: 1, updated: 0");
        console.inspect("past-imports");

        console.button("Undo this import").click();
        assertThat(page.locator("dialog dd")).hasText(new String[] {"1", "0"});
        api.get(Given.CUSTOMERS + "/" + code).expect(200);
        console.inspect("undo");
        console.loseNextAnswer("/undo$");
        console.button("Yes, undo the import").click();
        assertThat(page.locator("dialog")).containsText("It is not known whether this was stored.");
        console.button("Yes, undo the import").click();

        assertThat(listed).containsText("Undone by admin");
        assertThat(page.locator(".summary")).hasCount(0);
        assertThat(listed.locator("button")).hasCount(0);
        api.get(Given.CUSTOMERS + "/" + code).expect(404);
        listed.getByText("Audit trail").click();
        assertThat(page.locator(".history li:has-text('From an import')")).containsText("Created customer " + code);
        console.open("/sales/history?key=" + code);
        assertThat(page.locator(".history li").first()).containsText("Undoes an import");
    }

    @Test
    void aChangeAfterTheDryRunRefusesTheUndoAndLinksToTheRecord() {
        String code = importCustomer();
        try (Console phone = window("de-DE", 375)) {
            phone.open("/import").button("Rückgängig").first().click();
            assertThat(phone.button("Ja, rückgängig machen")).isEnabled();
            api.patch(Given.CUSTOMERS + "/" + code, "{city: 'Ulm'}").expect(200);

            phone.button("Ja, rückgängig machen").click();

            assertThat(phone.page.locator("dialog .remark.error")).containsText(code);
            assertThat(phone.button("Ja, rückgängig machen")).isDisabled();
            phone.inspect("undo-refused");
            phone.page.locator("dialog a").click();
            assertThat(phone.field("Ort")).hasValue("Ulm");
            assertThat(phone.page.locator("dialog")).hasCount(0);
            phone.excuse(409);
        }
    }

    @Test
    void anEditorSeesOlderImportsOnRequestButNoUndo() {
        for (int i = 0; i < 6; i++) {
            importCustomer();
        }
        String name = Given.key();
        String token = api.post("/api/keys", "{name: '%s', roles: ['sales-view', 'sales-edit']}", name)
                .at("/token");
        try (Console editor = window(api, 375, 800, ColorScheme.DARK).signIn(token)) {
            Locator listed = editor.open("/import").page.locator(".past-imports li");
            assertThat(listed).hasCount(5);
            editor.button("Show older").click();

            assertThat(listed.nth(5)).containsText("Created: 1");
            assertEquals(0, listed.locator("button").count());
            editor.inspect("past-imports-of-an-editor");
        } finally {
            api.delete("/api/keys/" + name).expect(204);
        }
    }

    private static String importCustomer() {
        String code = Given.key();
        api.with("Content-Type", "text/csv")
                .send("POST", "/api/sales/imports/customers", "code,name,country\n%1$s,%1$s,DE\n".formatted(code))
                .expect(200);
        return code;
    }
}
