package dev.forecheck.app.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Locator;
import dev.forecheck.app.support.FlatNorthwind;
import dev.forecheck.app.support.Given;
import dev.forecheck.testing.Json;
import org.junit.jupiter.api.Test;

/** A person imports files as they are, without the manual. */
class ImportIT extends InBrowser {
    @Test
    void errorsAreMendedByCauseAndTheChoicesAreRemembered() {
        String header = "Kundennummer;Vor;Nach;Land;Kreditlimit\n";
        console.open("/import?resource=sales/customers")
                .upload("a.csv", header + "M1;Ann;Lee;Germny;N/A\nM2;Bo;Li;Germny;5\nM3;Cy;Wu;France;-5\n");
        console.field("Value or template for Name").fill("{Vor} ");
        console.inspect("import-with-a-template");
        console.button("Insert the column Nach").click();
        console.button("Use it for Name").click();

        assertThat(page.locator(".cause.error")).hasCount(2);
        console.inspect("import-by-cause");
        console.button("Use DE").click();
        assertThat(page.locator(".cause.error")).hasCount(1);
        console.button("Edit Kreditlimit in row 4: -5").click();
        page.keyboard().type("7,50");
        page.keyboard().press("Enter");

        assertThat(page.locator(".summary.good .cause.warning")).containsText("N/A was read as no value");
        page.getByText("As a curl command").click();
        assertThat(page.locator("pre")).containsText("replace=country%3AGermny%3DDE");
        console.inspect("import-ready");
        console.button("Import 3 records").click();
        assertThat(page.locator(".summary h2")).hasText("Imported");
        assertEquals("7.50", api.get(Given.CUSTOMERS + "/M3").at("/creditLimit"));

        console.open("/import?resource=sales/customers").upload("b.csv", header + "M4;Di;Ng;Germny;1\n");
        console.button("Import 1 record").click();
        assertThat(page.locator(".summary h2")).hasText("Imported");
        assertEquals("Di Ng", api.get(Given.CUSTOMERS + "/M4").at("/name"));
    }

    @Test
    void oneFlatSheetBecomesCustomersProductsAndOrders() {
        String sheet = FlatNorthwind.csv();

        console.open("/import?resource=sales/customers").upload("all.csv", sheet);
        console.button("Insert the column Company").click();
        console.button("Use it for Code").click();
        console.button("Merge the rows of one key").click();
        store("Import 89 records");

        console.open("/import?resource=sales/products").upload("all.csv", sheet);
        console.button("Merge the rows of one key").click();
        store("Import 77 records");

        console.open("/import?resource=sales/orders");
        console.field("Records of the past").check();
        console.upload("all.csv", sheet);
        assertThat(console.field("Field for Sales")).hasValue("amount");
        assertThat(console.button("Import 830 records")).isEnabled();
        console.field("Field for Stage").selectOption("status");
        console.field("Read Done as").selectOption("PAID");
        assertThat(console.field("Read Done as")).hasCount(0);
        console.field("Read Open as").selectOption("CONFIRMED");
        assertThat(page.locator(".summary.good")).isVisible();
        console.inspect("import-of-a-flat-sheet");
        store("Import 830 records");

        assertEquals(
                "1265793.29",
                api.get("/api/sales/reports/revenue?by=customer&to=1999-01-01").at("/total"));
    }

    @Test
    void aFailedCheckCanBeTriedAgain() {
        console.open("/import?resource=sales/customers").loseNextAnswer("dryRun");
        console.upload("a.csv", "code,name,country\n" + Given.key() + ",Shop,DE\n");
        assertThat(page.locator(".notice.error")).containsText("cannot be reached");
        console.inspect("import-with-a-failed-check");

        console.button("Try again").click();
        store("Import 1 record");
    }

    @Test
    void anUpdateShowsWhatItErasesAndLeavesOut() {
        Given given = new Given(api);
        String first = given.customer("email: 'a@example.org', city: 'Ulm'");
        String second = given.customer("email: 'b@example.org'");
        console.open("/import?resource=sales/customers")
                .field("Existing records")
                .selectOption("upsert");
        console.upload("a.csv", "code,city,email,Shoe size\n%s,Bonn,,42\n%s,,,43\n".formatted(first, second));

        assertThat(page.locator(".summary h2")).containsText("erases stored values");
        assertThat(page.locator(".field-change.loss h4")).hasText("Email · 2 records Cleared: 2");
        assertThat(page.locator(".field-change.loss tr:has-text('a@example.org') td")
                        .last())
                .hasText("Cleared");
        assertThat(page.locator(".field-change:not(.loss) td")).hasText(new String[] {"Ulm", "Bonn"});
        assertThat(page.locator(".left-out li")).hasText("Shoe size");
        console.button("Import 2 records").scrollIntoViewIfNeeded();
        console.inspect("import-that-erases");

        api.patch(Given.CUSTOMERS + "/" + second, "{city: 'Kiel'}").expect(200);
        console.button("Import 2 records").click();
        assertThat(page.locator(".notice.warning")).containsText("Nothing was imported");
        assertThat(page.locator(".notice.warning")).isInViewport();
        assertThat(page.locator(".field-change.loss tr:has-text('Kiel')")).containsText("Cleared");
        assertEquals("Kiel", api.get(Given.CUSTOMERS + "/" + second).at("/city"));

        store("Import 2 records");
        assertEquals("Bonn", api.get(Given.CUSTOMERS + "/" + first).at("/city"));
    }

    @Test
    void anUpdateShowsTheLinesThatItRemoves() {
        String order = new Given(api)
                .order(Json.object(
                        "{customer: '%s', lines: [{product: 'STOVE-1', quantity: 1}, {product: 'TENT-1', quantity: 1},"
                                + " {product: 'TENT-2', quantity: 1}]}",
                        new Given(api).customer("")));
        try (Console phone = window("de-DE", 375)) {
            phone.open("/import?resource=sales/orders")
                    .page
                    .locator("#option-mode")
                    .selectOption("upsert");
            phone.upload("a.csv", "number,product,quantity\n" + api.get(order).at("/number") + ",STOVE-1,5\n");

            Locator lines = phone.page.locator(".field-change.loss");
            assertThat(lines.locator("h4")).containsText("Entfernte Positionen: 2");
            assertThat(lines.locator("del")).containsText(new String[] {"TENT-1", "TENT-2"});
            assertThat(lines.locator("td").last()).containsText("STOVE-1, Menge 5");
            lines.scrollIntoViewIfNeeded();
            phone.inspect("de-DE-phone-import-that-removes-lines");
        }
    }

    @Test
    void roundingAPriceLeavesTheQuantityAlone() {
        String customer = new Given(api).customer("");
        console.open("/import?resource=sales/orders")
                .upload("a.csv", "customer,product,quantity,unitPrice\n" + customer + ",STOVE-1,1.5,80.1234567\n");
        console.button("Round Unit price").click();

        assertThat(page.locator(".cause.warning h3")).containsText("unitPrice");
        assertThat(page.locator(".cause.error h3")).containsText("quantity");
        assertThat(page.locator("#option-round option:checked")).hasText("Rounded: Unit price");
        console.inspect("import-with-one-field-rounded");
    }

    @Test
    void aDoubtfulNameOffersBothOrders() {
        String number = Given.key();
        console.open("/import?resource=hr/employees")
                .upload("a.csv", "number,Who,hireDate\n" + number + ",Nguyen Thi Lan,2020-01-15\n");
        console.field("Field for Who").selectOption("fullName");
        assertThat(console.button("First name first")).isVisible();
        assertThat(console.button("Use family-first")).hasCount(0);
        console.inspect("import-with-a-doubtful-name");

        console.button("Last name first").click();
        assertThat(console.field("Full names")).hasValue("family-first");
        store("Import 1 record");

        assertEquals("Nguyen", api.get(Given.EMPLOYEES + "/" + number).at("/lastName"));
    }

    @Test
    void theOrderOfNamesDoesNotPassToAFileWithAnotherHeader() {
        String row = Given.key() + ",Nagy Anna,2020-01-15\n";
        console.open("/import?resource=hr/employees").field("Full names").selectOption("family-first");
        console.upload("a.csv", "number,fullName,hireDate\n" + row);
        assertThat(console.button("Import 1 record")).isEnabled();
        assertThat(console.field("Full names")).hasValue("family-first");

        console.upload("b.csv", "number,Name,hireDate\n" + row);
        assertThat(console.field("Field for Name")).isVisible();
        assertThat(console.field("Full names")).hasValue("");

        console.upload("c.csv", "number,fullName,hireDate\n" + row);
        assertThat(console.field("Full names")).hasValue("family-first");
        store("Import 1 record");
        assertThat(console.field("Full names")).hasValue("");
    }

    private void store(String button) {
        console.button(button).click();
        assertThat(page.locator(".summary h2")).hasText("Imported");
    }
}
