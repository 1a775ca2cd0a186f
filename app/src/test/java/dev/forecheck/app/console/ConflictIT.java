package dev.forecheck.app.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import dev.forecheck.app.support.Given;
import dev.forecheck.testing.Answer;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A colleague changes a record that is open in the console. No save may undo their change unseen. */
@Tag("ci")
class ConflictIT extends InBrowser {
    private final Given given = new Given(api);

    @Test
    void aColleaguesNewLineIsInViewAndSurvivesTheSecondSave() {
        ObjectNode values = orderOfTwelveLines();
        String order = given.order(values);
        page.setViewportSize(1280, 600);
        console.openRecord(order).field("Quantity, line 12").fill("7");
        values.withArray("lines").addObject().put("product", "TENT-1").put("quantity", 2);
        api.put(order, values).expect(200);

        page.keyboard().press("Control+Enter");
        assertFullyInView(page.locator(".conflict"));
        assertThat(page.locator(".conflict ins")).containsText("TENT-1, quantity 2");
        assertThat(page.locator(".verdict.attention")).containsText("Not saved yet");
        console.inspect("order-with-a-colleagues-line");
        page.keyboard().press("Control+Enter");

        assertThat(page.getByText("saved.")).isVisible();
        Answer stored = api.get(order);
        assertEquals(List.of("7", "TENT-1"), List.of(stored.at("/lines/11/quantity"), stored.at("/lines/12/product")));
    }

    @Test
    void aLineThatBothChangedIsNotSavedUntilOneIsChosen() {
        ObjectNode values = orderOfTwelveLines();
        String order = given.order(values);
        try (Console phone = window("de-DE", 375)) {
            Page form = phone.openRecord(order).page;
            form.locator("#field-lines-0-quantity").fill("5");
            form.locator("#field-lines-11-quantity").fill("7");
            values.withObject("/lines/11").put("quantity", 9);
            api.put(order, values).expect(200);

            form.keyboard().press("Control+Enter");
            assertFullyInView(form.locator(".conflict"));
            form.locator("#field-lines-11-quantity").press("Control+Enter");
            assertThat(form.locator(".conflict")).isFocused();
            phone.inspect("de-DE-phone-order-in-conflict");
            assertEquals("1", api.get(order).at("/lines/0/quantity"));

            phone.button("Andere übernehmen").click();
            form.keyboard().press("Control+Enter");
            assertThat(form.locator(".toast.success")).isVisible();
        }
        Answer stored = api.get(order);
        assertEquals(List.of("5", "9"), List.of(stored.at("/lines/0/quantity"), stored.at("/lines/11/quantity")));
    }

    @Test
    void aLineThatBothReplacedBecomesTwoInPlainView() {
        ObjectNode values = Given.orderOf(given.customer(""), "STOVE-1", 1);
        String order = given.order(values);
        console.openRecord(order).field("Product, line 1").fill("TENT-1");
        page.keyboard().press("Tab");
        values.withObject("/lines/0").put("product", "TENT-2");
        api.put(order, values).expect(200);

        page.keyboard().press("Control+Enter");
        assertFullyInView(page.locator(".conflict"));
        assertThat(page.locator(".clash")).containsText("both new lines are kept");
        assertThat(page.locator(".clash dd")).containsText(new String[] {"TENT-2", "TENT-1"});
        console.inspect("order-with-a-line-that-both-replaced");
        page.keyboard().press("Control+Enter");

        assertThat(page.getByText("saved.")).isVisible();
        Answer stored = api.get(order);
        assertEquals("TENT-2", stored.at("/lines/0/product"));
        assertEquals("TENT-1", stored.at("/lines/1/product"));
    }

    @Test
    void leaveThatWasChangedSinceThePlannerShowedItIsNotApproved() {
        String employee = given.employee("firstName: 'Ida', lastName: 'Longer'");
        String leave = api.post(Given.LEAVE, Given.leaveOf(employee, "ANNUAL", "2022-03-07", "2022-03-08"))
                .header("Location");
        console.open("/hr/leave");
        api.patch(leave, "{to: '2022-03-18'}").expect(200);

        console.button("Approve leave of Ida Longer").click();
        assertThat(page.locator(".toast.error")).containsText("changed meanwhile");
        assertThat(page.locator(".requests li:has-text('Ida Longer')")).containsText("10 working days");
        assertEquals("REQUESTED", api.get(leave).at("/status"));

        console.button("Approve leave of Ida Longer").click();
        assertThat(page.getByText("Leave of Ida Longer approved.")).isVisible();
    }

    private ObjectNode orderOfTwelveLines() {
        ObjectNode order = Given.orderOf(given.customer(""), given.product(""), 1);
        for (int line = 2; line <= 12; line++) {
            order.withArray("lines")
                    .addObject()
                    .put("product", given.product(""))
                    .put("quantity", 1);
        }
        return order;
    }

    private static void assertFullyInView(Locator notice) {
        assertThat(notice).isInViewport(new LocatorAssertions.IsInViewportOptions().setRatio(0.99));
    }
}
