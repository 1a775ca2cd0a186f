package dev.forecheck.app.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.forecheck.app.support.Given;
import dev.forecheck.testing.Answer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The service stores a write, but its answer never reaches the browser. Trying again must not store it twice. */
@Tag("ci")
class LostAnswerIT extends InBrowser {
    private static final String NO_DRY_RUN = "^(?!.*dryRun)";

    private final Given given = new Given(api);

    @Test
    void anEditAfterALostCreateAppliesToTheSameOrder() {
        String customer = given.customer("");
        createOrderAndLoseTheAnswer(customer);
        console.field("Quantity, line 1").fill("3");
        console.inspect("order-without-an-answer");

        console.button("Create order").click();

        assertThat(page.getByText("saved.")).isVisible();
        assertEquals(0, page.locator(".toast.error").count());
        Answer orders = api.get(Given.ORDERS + "?customer=" + customer);
        assertEquals(1, orders.items("number").size());
        assertEquals("3", orders.at("/items/0/lines/0/quantity"));
    }

    @Test
    void aRefusedEditAfterALostCreateIsSaidToBeUnsaved() {
        createOrderAndLoseTheAnswer(given.customer(""));
        console.field("Quantity, line 1").fill("-3");

        console.button("Create order").click();

        assertThat(console.field("Quantity, line 1")).hasAttribute("aria-invalid", "true");
        assertThat(page.locator(".verdict")).containsText("later changes are not saved yet");
        console.inspect("order-with-unsaved-later-changes");
    }

    @Test
    void anotherCodeAfterALostCreateMakesNoSecondCustomer() {
        String first = Given.key();
        String second = Given.key();
        console.open("/sales/customers/new").field("Code").fill(first);
        console.field("Name").fill("Shop " + first);
        console.field("Country").fill("DE");
        console.loseNextAnswer(NO_DRY_RUN);
        console.button("Create customer").click();
        assertThat(page.locator(".verdict")).containsText("No answer came");
        console.button("Sign out").click();
        assertThat(page.locator("dialog")).containsText("may have been stored");
        console.button("Go back").click();

        console.field("Code").fill(second);
        console.button("Create customer").click();

        assertThat(page.locator("dialog")).containsText("Code: " + first);
        console.inspect("customer-with-another-code-than-the-first-try");
        console.button("Go back").click();
        assertThat(console.field("Code")).hasValue(second);
        console.button("Create customer").click();
        console.button("Send the first try again").click();

        assertThat(page.locator(".notice")).containsText("had already created this record");
        assertThat(page.locator(".notice")).containsText("this change was not applied: Code");
        assertThat(console.field("Code")).hasValue(first);
        console.inspect("customer-created-by-the-first-try");
        api.get(Given.CUSTOMERS + "/" + second).expect(404);
    }

    @Test
    void aStepThatIsTriedAgainIsNoConflict() {
        String order =
                given.order(Given.orderOf(given.customer(""), "STOVE-1", 1).put("status", "DRAFT"));
        console.openRecord(order).loseNextAnswer(NO_DRY_RUN);
        console.button("Confirm order").click();
        assertThat(page.locator(".toast.error")).containsText("not known whether this was stored");

        console.button("Confirm order").click();

        assertThat(page.locator(".titled .badge")).hasText("Confirmed");
        assertThat(page.locator(".notice")).hasCount(0);
        assertThat(page.locator(".history li")).hasCount(2);
    }

    @Test
    void aDeletionThatIsTriedAgainSucceeds() {
        String customer = Given.CUSTOMERS + "/" + given.customer("");
        console.openRecord(customer).loseNextAnswer(NO_DRY_RUN);
        console.button("Delete").click();
        console.button("Yes, delete").click();
        assertThat(page.locator(".toast.error")).containsText("not known whether this was stored");

        console.button("Delete").click();
        console.button("Yes, delete").click();

        assertThat(page.locator(".toast.success")).hasText("Done.");
        assertThat(page.locator("main h1")).hasText("Customers");
        api.get(customer).expect(404);
        console.excuse(404);
    }

    @Test
    void anUpdateThatIsTriedAgainShowsAColleaguesLaterEdit() {
        String customer = given.customer("city: 'Ulm'");
        console.open("/import?resource=sales/customers").loseNextAnswer(NO_DRY_RUN);
        console.field("Existing records").selectOption("upsert");
        console.upload("a.csv", "code,city\n" + customer + ",Bonn\n");
        console.button("Import 1 record").click();
        assertThat(page.locator(".notice.error")).containsText("not known whether this was stored");
        api.patch(Given.CUSTOMERS + "/" + customer, "{city: 'Kiel'}").expect(200);

        console.button("Try again").click();

        assertThat(page.locator(".notice.warning")).containsText("may have been stored");
        assertThat(page.locator(".field-change td")).hasText(new String[] {"Kiel", "Bonn"});
        console.inspect("import-outdated-after-a-lost-answer");
        console.button("Import 1 record").click();
        assertThat(page.locator(".summary h2")).hasText("Imported");
        assertEquals("Kiel", api.get(Given.CUSTOMERS + "/" + customer).at("/city"));
    }

    @Test
    void anImportIsRepeatedAsItWasBeforeAnythingCanBeChanged(@TempDir Path folder) throws IOException {
        String customer = given.customer("");
        Path file = Files.writeString(
                folder.resolve("orders.csv"), "customer,product,quantity\n" + customer + ",STOVE-1,2\n");
        console.open("/import?resource=sales/orders").loseNextAnswer(NO_DRY_RUN);
        page.locator("input[name=file]").setInputFiles(file);
        console.button("Import 1 record").click();
        assertThat(page.locator(".notice.error")).containsText("not known whether this was stored");
        assertThat(console.field("If rows are bad")).isDisabled();
        console.inspect("import-without-an-answer");

        Files.delete(file);
        console.button("Try again").click();

        assertThat(page.locator(".summary h2")).hasText("Imported");
        assertEquals(
                List.of(customer),
                api.get(Given.ORDERS + "?customer=" + customer).items("customer"));
    }

    private void createOrderAndLoseTheAnswer(String customer) {
        console.open("/sales/orders/new?customer=" + customer)
                .field("Product, line 1")
                .focus();
        page.keyboard().type("STOVE-1\n2");
        console.loseNextAnswer(NO_DRY_RUN);
        console.button("Create order").click();
        assertThat(page.locator(".verdict")).containsText("No answer came");
    }
}
