package dev.forecheck.app.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import dev.forecheck.app.support.Given;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.Json;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A clerk's day in a German and in an American browser. Boxes are found by their ids, which no language changes. */
@Tag("ci")
class ClerkIT extends InBrowser {
    private final Given given = new Given(api);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "de-DE|1.000|1.200|10|1.200,00|289,90|30.000|30.000,00",
                "en-US|1,000|1,200|10%|1,200.00|289.90|30,000|30,000.00"
            })
    void numbersAreReadAndShownInTheBrowsersLocale(
            String locale,
            String quantity,
            String price,
            String discount,
            String priceShown,
            String cents,
            String limit,
            String limitShown) {
        String customer = given.customer("");
        String product = given.product("unitPrice: 1000");
        try (Console clerk = window(locale, 1440)) {
            Page form = clerk.open("/sales/orders/new?customer=" + customer).page;
            form.locator("#field-lines-0-product").focus();
            form.keyboard().type(String.join("\n", product, quantity, price, discount, ""));
            assertThat(form.locator("#field-lines-0-unitPrice")).hasValue(priceShown);
            assertThat(form.locator("#field-lines-0-discount")).hasValue("10%");
            save(form);
            Answer order = api.get(Given.ORDERS + "?customer=" + customer);
            assertEquals(
                    List.of("1000", "1200.00", "0.10", "1080000.00"),
                    Stream.of("/lines/0/quantity", "/lines/0/unitPrice", "/lines/0/discount", "/total")
                            .map(at -> order.at("/items/0" + at))
                            .toList());

            clerk.openRecord(Given.CUSTOMERS + "/" + given.customer(""))
                    .page
                    .locator("#field-creditLimit")
                    .fill(limit);
            save(form);
            assertThat(form.locator("#field-creditLimit")).hasValue(limitShown);
            String cheap = Given.PRODUCTS + "/" + given.product("unitPrice: 300");
            clerk.openRecord(cheap).page.locator("#field-unitPrice").fill(cents);
            save(form);
            assertEquals("289.90", api.get(cheap).at("/unitPrice"));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"de-DE|12.5|12,50 übernehmen|Welche Zahl", "en-US|12,5|Use 12.50|Which number"})
    void whatIsAmbiguousIsAskedAndEachErrorStandsAtItsField(
            String locale, String typed, String choice, String question) {
        try (Console clerk = window(locale, 1440)) {
            Page form = clerk.open("/sales/orders/new?customer=ALDEO").page;
            form.locator("#field-lines-0-product").focus();
            form.keyboard().type("FLASK-1\n0\n" + typed + "\n150\n");
            form.keyboard().press("Control+Enter");

            assertThat(form.locator("td:has(#field-lines-0-unitPrice) .remark")).containsText(question);
            assertThat(form.locator("td:has(#field-lines-0-quantity) .remark")).containsText("1");
            assertThat(form.locator("td:has(#field-lines-0-discount) .remark")).containsText("100%");
            assertThat(form.locator("td:has(#field-lines-0-product) .remark")).hasCount(0);
            clerk.inspect(locale + "-line-errors");
            clerk.button(choice).click();
            assertThat(form.locator("td:has(#field-lines-0-unitPrice) .remark")).hasCount(0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "en-US"})
    void aPickerTakesTheMatchForWhatWasTypedAndTheOrderItsRep(String locale) {
        try (Console clerk = window(locale, 1440)) {
            Page form = clerk.open("/sales/orders/new").page;
            Locator customer = form.locator("#field-customer");
            customer.pressSequentially("alder");
            assertThat(form.locator("[role=option]")).hasCount(5);
            form.keyboard().type(" mo");
            form.keyboard().press("ArrowDown");
            form.keyboard().press("Enter");
            assertThat(customer).hasValue("ALDEM");

            customer.fill("tarn outdoor");
            form.keyboard().press("Enter");
            assertThat(customer).hasValue("TARNO");
            assertThat(form.locator("#field-salesRep"))
                    .hasValue(api.get(Given.CUSTOMERS + "/TARNO").at("/salesRep"));
        }
    }

    @Test
    void aYearOfTwoDigitsIsRefusedAndTheMeantOneOffered() {
        try (Console clerk = window("en-US", 1440)) {
            clerk.open("/sales/orders/new").field("Order date").pressSequentially("121826");

            clerk.button("Use Dec 18, 2026").click();
            assertThat(clerk.field("Order date")).hasValue("2026-12-18");
        }
    }

    @Test
    void aWarningIsSeenBeforeAnythingIsSaved() {
        String route = Given.CUSTOMERS + "/" + given.customer("");
        console.openRecord(route).field("Email").fill("anna@gmail");
        page.keyboard().press("Control+Enter");

        assertThat(page.getByText("Ready to save, with 1 warning")).isVisible();
        assertEquals(null, api.get(route).at("/email"));
        save(page);
        assertEquals("anna@gmail", api.get(route).at("/email"));
    }

    @Test
    void shippingAndPayingAskFirstAndAnAdminCorrects() {
        String customer = given.customer("");
        String order = given.order(Given.orderOf(customer, "STOVE-1", 1).put("orderDate", "2026-01-05"));
        api.post(Given.CUSTOMERS + "/" + customer + "/block").expect(200);
        try (Console clerk = window("de-DE", 1440)) {
            Page form = clerk.openRecord(order).page;
            clerk.button("Auftrag versenden").click();
            assertThat(form.locator("dialog .remark.warning")).containsText("gesperrt");
            form.locator("#action-shippedDate").fill("2026-01-04");
            assertThat(form.locator("dialog .remark.error")).containsText("Auftragsdatum (05.01.2026)");
            assertThat(clerk.button("Ja, Auftrag versenden")).isDisabled();
            clerk.inspect("de-DE-ship");
            form.locator("#action-shippedDate").fill("2026-01-07");
            clerk.button("Ja, Auftrag versenden").click();
            clerk.button("Auftrag als bezahlt buchen").click();
            clerk.button("Zurück").click();
            assertEquals(
                    List.of("SHIPPED", "2026-01-07"),
                    List.of(api.get(order).at("/status"), api.get(order).at("/shippedDate")));

            clerk.button("Korrigieren").click();
            form.locator("#field-status").selectOption("CANCELLED");
            clerk.inspect("de-DE-correct");
            save(form);
            assertThat(form.locator(".history li").first()).containsText("Korrigiert");
            assertEquals("CANCELLED", api.get(order).at("/status"));
        }
    }

    @Test
    void aRuleCountsItsBreachesAndDataHealthOpensThemAtTheirField() {
        String code = given.customer("region: 'Nowhere'");
        console.open("/sales/rules/new").field("Resource").selectOption("customers");
        console.field("Field").selectOption("phone");
        console.field("Check").selectOption("required");
        console.field("Only when").selectOption("region");
        console.field("Equals").fill("Nowhere");
        console.field("Code").fill("has-phone");
        assertThat(page.locator(".remark.warning")).containsText("break this rule: 1, among them " + code);
        console.inspect("rule-with-breaches");
        save(page);
        await().until(() ->
                api.get("/api/sales/findings?code=has-phone").items("key").contains(code));

        Locator group = console.open("/health").page.locator("details:has-text('has-phone')");
        assertThat(group.locator(".count")).hasText("1");
        group.locator("summary").click();
        console.inspect("health");
        group.getByText(code).click();

        assertThat(console.field("Phone")).isFocused();
        assertThat(page.locator(".field:has(#field-phone) .remark")).containsText("required");
    }

    @Test
    void aCustomerShowsExposureAndOpenOrdersAndAnOrderPrintsClean() {
        String customer = given.customer(
                "name: 'Müller & Söhne', address: 'Weg 1', postalCode: '01234', city: 'Ulm', creditLimit: 1000");
        String order = given.order(Json.object(
                "{customer: '%s', lines: [{product: 'STOVE-1', quantity: 2, discount: 0.1}, {product: 'TENT-1', quantity: 1}]}",
                customer));
        given.order(Given.orderOf(customer, "TENT-1", 1).put("status", "DRAFT"));
        try (Console clerk = window("de-DE", 1100)) {
            Page shown = clerk.openRecord(Given.CUSTOMERS + "/" + customer).page;
            assertThat(shown.locator("fc-customer strong")).hasText("388,72");
            assertThat(shown.locator(".open-orders li")).hasCount(2);

            clerk.openRecord(order);
            shown.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
            shown.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target/screenshots/de-DE-print.png")));
            assertThat(shown.locator(":is(nav, form, aside, button):visible")).hasCount(0);
            assertThat(shown.locator("address")).containsText("Müller & SöhneWeg 101234 UlmDeutschland");
            assertThat(shown.locator(".confirmation .sum:visible")).containsText("388,72");
        }
    }

    @ParameterizedTest
    @CsvSource({"DRAFT,Draft order", "CONFIRMED,Order confirmation", "CANCELLED,Cancelled order"})
    void onlyAnOrderThatStandsIsPrintedAsAConfirmation(String status, String title) {
        boolean cancelled = status.equals("CANCELLED");
        String order = given.order(
                Given.orderOf(given.customer(""), "STOVE-1", 1).put("status", cancelled ? "DRAFT" : status));
        if (cancelled) {
            api.post(order + "/cancel").expect(200);
        }
        console.openRecord(order);
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target/screenshots/print-" + status + ".png")));

        assertThat(page.locator("h2:visible"))
                .hasText(title + " " + api.get(order).at("/number"));
    }

    @ParameterizedTest
    @CsvSource({"/sales/customers/record/ALDEO,city", "/hr/leave-requests/new,employee"})
    void theSaveBarFitsAGermanPhone(String screen, String field) {
        try (Console phone = window("de-DE", 375)) {
            phone.open(screen).page.locator("#field-" + field).fill("E105");
            Locator bar = phone.page.locator(".save-bar");
            assertThat(bar.locator(".valid, .invalid")).isVisible();
            phone.inspect("de-DE-phone-save-bar-" + field);

            assertEquals(true, bar.evaluate("bar => bar.scrollWidth <= bar.clientWidth"));
        }
    }

    @Test
    void aPhoneListsStatusAndTotalAndFiltersBySeveralStatuses() {
        try (Console phone = window("zh-CN", 375)) {
            Page list = phone.open("/sales/orders?customer=ALDEO").page;
            phone.button("筛选 1").click();
            list.getByLabel("草稿").check();
            list.getByLabel("已确认").check();
            list.waitForURL("**status=DRAFT&status=CONFIRMED*");
            phone.open("/sales/orders?status=DRAFT&status=CANCELLED");

            assertEquals(
                    Set.of("草稿", "已取消"),
                    Set.copyOf(list.locator("tbody .badge:visible").allInnerTexts()));
            assertThat(list.locator("tbody td.numeric").first())
                    .isInViewport(new com.microsoft.playwright.assertions.LocatorAssertions.IsInViewportOptions()
                            .setRatio(0.99));
            phone.inspect("zh-CN-phone-orders");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "zh-CN"})
    void noEnglishLabelIsLeft(String locale) {
        try (Console clerk = window(locale, 1440)) {
            for (String screen : List.of("/", "/sales/customers/record/ALDEO", "/hr/leave", "/import")) {
                clerk.open(screen).inspect(locale + screen.replace('/', '-'));
                String text = clerk.page.locator("body").innerText();
                assertFalse(
                        Pattern.compile("\\b(the|of|by|to|Orders|Close|days)\\b")
                                .matcher(text)
                                .find(),
                        text);
            }
        }
    }

    private static void save(Page form) {
        form.evaluate("document.getElementById('toasts').replaceChildren()");
        form.locator("button[type=submit]").click();
        assertThat(form.locator(".toast.success").last()).isVisible();
    }
}
