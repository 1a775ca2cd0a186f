package dev.forecheck.app.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.BoundingBox;
import dev.forecheck.app.support.Given;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Slips of the hand and bad timing, none of which may store or lose anything unnoticed. */
class SlipsIT extends InBrowser {
    @Test
    void aDoubleClickTakesOneStep() {
        String order = new Given(api)
                .order(Given.orderOf(new Given(api).customer(""), "STOVE-1", 1).put("status", "DRAFT"));
        BoundingBox button = open(order).button("Confirm order").boundingBox();
        page.mouse().click(button.x + button.width - 9, button.y + 9);
        assertThat(console.button("Ship order")).isVisible();
        List<String> posted = new ArrayList<>();
        page.onRequest(request -> posted.add(request.url()));

        page.keyboard().press("Enter");
        page.mouse().down(new Mouse.DownOptions().setClickCount(2));
        page.mouse().up(new Mouse.UpOptions().setClickCount(2));

        console.open("/sales/orders");
        assertTrue(posted.stream().noneMatch(url -> url.endsWith("/ship")), posted.toString());
        assertEquals("CONFIRMED", api.get(order).at("/status"));
    }

    @Test
    void anImpossibleDateIsAnErrorAndErasesNothing() {
        String employee = Given.EMPLOYEES + "/" + new Given(api).employee("birthDate: '1978-02-02'");
        open(employee).field("Birth date").press("Backspace");

        assertThat(page.getByText("Must be a real date")).isVisible();
        page.waitForResponse(
                response -> response.status() == 422, () -> page.keyboard().press("Control+Enter"));
        assertEquals("1978-02-02", api.get(employee).at("/birthDate"));
    }

    @Test
    void enterInAnOrdersHeadMovesOn() {
        console.open("/sales/orders/new").field("Customer reference").press("Enter");

        assertThat(console.field("Sales rep")).isFocused();
    }

    @Test
    void enterSelectsTheNextFieldSoThatTypingReplacesIt() {
        Given given = new Given(api);
        String order = given.order(Given.orderOf(given.customer(""), given.product("unitPrice: 100"), 4));
        open(order).field("Product, line 1").focus();

        page.keyboard().type("\n6\n\n12.50000");
        assertThat(console.field("Quantity, line 1")).hasValue("6");
        assertThat(page.locator("td.amount").first()).hasText("525.00");
        page.keyboard().press("Control+Enter");

        assertThat(page.getByText("saved.")).isVisible();
        assertEquals("525.00", api.get(order).at("/total"));
    }

    @Test
    void anotherProductGetsItsOwnPriceAndAColleaguesLineIsShown() {
        Given given = new Given(api);
        String dear = given.product("unitPrice: 70");
        String customer = given.customer("");
        String order = given.order(Given.orderOf(customer, given.product(""), 1));
        open(order).field("Product, line 1").fill(dear);
        assertThat(console.field("Total")).hasText("70.00");
        api.put(order, Given.orderOf(customer, "STOVE-1", 4)).expect(200);

        page.keyboard().press("Control+Enter");
        assertThat(page.locator(".notice ins")).containsText("STOVE-1, quantity 4");
        console.inspect("order-in-conflict");
        assertThat(page.locator(".clash")).containsText("both new lines are kept");
        console.button("Remove line 1").click();
        console.button("Save changes").click();

        assertThat(page.locator(".history del").first()).containsText("STOVE-1, quantity 4");
        assertEquals("70.00", api.get(order).at("/total"));
    }

    @Test
    void whatIsTypedDuringASaveStays() {
        List<Route> held = new ArrayList<>();
        open(Given.CUSTOMERS + "/" + new Given(api).customer("")).field("City").fill("Ulm");
        page.route(url -> url.contains("/api/sales/customers/") && !url.contains("?"), held::add);
        page.keyboard().press("Control+Enter");
        page.waitForCondition(() -> !held.isEmpty());

        console.field("Region").fill("Swabia");
        held.get(0).resume();

        assertThat(page.getByText("saved.")).isVisible();
        assertThat(console.field("Region")).hasValue("Swabia");
        console.button("Sign out").click();
        assertThat(page.getByText("Leave this page?")).isVisible();
    }

    @Test
    void aListFindsTheNamesThatItShowsAndRemembersItsPages() {
        String newest =
                console.open("/sales/orders").page.locator("tbody th").first().innerText();
        console.button("Next").click();
        assertThat(page.locator("tbody th").first()).not().hasText(newest);
        String second = page.url();
        page.waitForResponse(
                response -> response.url().contains("cursor"),
                () -> console.button("Next").click());
        page.reload();
        console.button("Previous").click();
        assertThat(page).hasURL(second);

        console.field("Search orders").fill("tarn outdoor");
        assertThat(page.locator("tbody tr").first()).containsText("Tarn Outdoor");
        assertThat(console.button("Customer: Tarn Outdoor")).isVisible();
        console.inspect("list-with-related");
        console.button("Customer: Tarn Outdoor").click();

        assertThat(page.locator("tbody tr").first()).containsText("Tarn Outdoor");
    }

    @Test
    void anImportSaysWhatItNeedsAndKeepsItsSkippedRows(@TempDir Path folder) throws IOException {
        Path file =
                Files.writeString(folder.resolve("shops.csv"), "code,Laden,country\nSK1,Good,DE\nSK2,Bad,DE,extra\n");
        console.open("/import?resource=sales/customers");
        page.locator("input[name=file]").setInputFiles(file);
        assertThat(page.getByText("No column is chosen for “Name”")).isVisible();
        console.inspect("import-without-a-column");

        Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000));
        console.field("Field for Laden").selectOption("name");
        assertThat(page.getByText("shops.csv has changed")).isVisible();

        page.locator("input[name=file]").setInputFiles(file);
        console.field("If rows are bad").selectOption("skip");
        assertThat(page.getByText("Ready to import", new Page.GetByTextOptions().setExact(true)))
                .isVisible();
        console.inspect("import-with-a-malformed-row");
        console.button("Import 1 record").click();
        assertThat(page.locator(".summary h2")).hasText("Imported");

        String skipped = Files.readString(page.waitForDownload(
                        () -> console.button("Download rejected rows").click())
                .path());
        assertTrue(skipped.contains("SK2") && !skipped.contains("SK1"), skipped);
    }

    private Console open(String record) {
        return console.openRecord(record);
    }
}
