package dev.forecheck.app.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Request;
import com.microsoft.playwright.Route;
import dev.forecheck.app.support.Given;
import dev.forecheck.testing.Json;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The audit page's filters, and its view of the change feed. */
@Tag("ci")
class AuditIT extends InBrowser {

    @Test
    void filtersStayInTheAddress() {
        String code = new Given(api).customer("");
        api.patch(Given.CUSTOMERS + "/" + code, "{city: '<img src=x>'}").expect(200);
        Locator entries = console.open("/sales/history").page.locator(".history li");
        console.button("Filters").click();
        console.field("Resource").selectOption("customers");
        console.field("Record key").fill(code);
        console.field("User").fill("admin");
        console.field("From").fill("2020-01-01");
        assertThat(entries).hasCount(2);
        console.field("Action").selectOption("update");
        assertThat(entries).hasCount(1);

        page.reload();

        assertThat(entries).containsText("City: none <img src=x>");
        console.button("Filters 5").click();
        assertThat(console.field("Action")).hasValue("update");
        page.getByText("Follow these changes from another system").click();
        assertThat(page.locator("pre")).containsText("/api/sales/changes?resource=customers&wait=30");
        console.inspect("audit-with-filters");
        try (Console phone = window("de-DE", 375)) {
            phone.open(page.url().split("#")[1]).page.locator("summary").click();
            assertThat(phone.page.locator(".history li")).containsText("Geändert");
            phone.inspect("audit-with-filters-on-a-phone");
        }
        console.field("To").fill("2020-12-31");
        assertThat(page.getByText("Nothing matches.")).isVisible();
        console.field("Import ID").fill("nonsense");
        assertThat(page.locator(".entries")).containsText("Import ID: ");
        console.button("Clear filters").click();
        assertThat(entries).hasCount(50);
    }

    @Test
    void theLiveViewShowsChangesAndStopsWhenThePageIsLeft() {
        String code = new Given(api).customer("");
        List<Request> waiting = new ArrayList<>();
        page.onRequest(request -> {
            if (request.url().contains("wait=")) {
                waiting.add(request);
            }
        });
        console.open("/sales/history?resource=customers&key=" + code)
                .field("Live")
                .press("Space");
        page.waitForCondition(() -> waiting.size() == 1);

        api.patch(Given.CUSTOMERS + "/" + code, "{city: 'Ulm'}").expect(200);

        assertThat(page.locator(".history li").first()).containsText("City: none Ulm");
        page.waitForCondition(() -> waiting.size() == 2);
        page.getByText("Overview").click();
        page.waitForCondition(() -> waiting.get(1).failure() != null);
        assertEquals("net::ERR_ABORTED", waiting.get(1).failure());
    }

    /** The test supplies the entry, because it has no connection to the packaged service's database. */
    @Test
    void anEntryOfPlainSqlSaysSoAndNamesItsColumns() {
        String answer = Json.object("""
                {items: [{at: '2024-01-01T10:00:00Z', user: 'sql:dba', action: 'update', resource: 'customers',
                  key: 'ALDEO', sql: true, before: {credit_limit: 1}, after: {credit_limit: 2}}]}""").toString();
        page.route(url -> url.contains("/audit?"), route -> route.fulfill(new Route.FulfillOptions().setBody(answer)));

        Locator entry = console.open("/sales/history").page.locator(".history li");

        assertThat(entry).containsText("Made with plain SQL");
        assertThat(entry.locator(".change")).hasText("credit_limit: 1 2");
    }
}
