package dev.forecheck.app.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.forecheck.app.support.FlatNorthwind;
import dev.forecheck.app.support.Given;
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

    private void store(String button) {
        console.button(button).click();
        assertThat(page.locator(".summary h2")).hasText("Imported");
    }
}
