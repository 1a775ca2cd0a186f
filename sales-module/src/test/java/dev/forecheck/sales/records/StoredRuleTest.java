package dev.forecheck.sales.records;

import static dev.forecheck.sales.Given.CUSTOMERS;
import static dev.forecheck.sales.Given.ORDERS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.sales.SalesTest;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.Json;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Each rule has a condition that only this test's records meet, so other tests are left alone. */
@QuarkusTest
@Tag("slow")
class StoredRuleTest extends SalesTest {
    private static final String RULES = "/api/sales/rules";

    private String customer;
    private String product;

    @BeforeEach
    void stock() {
        customer = given.customer("");
        product = given.product("");
    }

    @Test
    void bindsWritesUntilItIsDeleted() {
        String code = orderRule("field: 'lines.discount', check: 'max', value: 0.25, message: 'Ask {max} first.'");

        Answer refused = soon(() -> api.post(ORDERS + "?dryRun=true", discounted("0.26")), 422)
                .refused("/lines/0/discount " + code);
        assertThat(refused.at("/errors/0/detail")).isEqualTo("Ask {max} first.");
        api.post(ORDERS, discounted("0.25")).expect(201);
        api.delete(RULES + "/" + code).expect(204);
        soon(() -> api.post(ORDERS, discounted("0.26")), 201);
    }

    @Test
    void aSitesRuleReplacesTheGeneralOneForItsCallers() {
        String general = orderRule("field: 'lines.discount', check: 'max', value: 0.1");
        String local = orderRule("field: 'lines.discount', check: 'max', value: 0.5, site: 'DE'");

        soon(() -> api.as("berlin").post(ORDERS + "?dryRun=true", discounted("0.6")), 422);
        soon(() -> api.as("berlin").post(ORDERS, discounted("0.3")), 201);
        api.as("berlin").post(ORDERS, discounted("0.6")).refused("/lines/0/discount " + local);
        api.with("X-Site", "de").post(ORDERS, discounted("0.3")).refused("/lines/0/discount " + general);
    }

    @Test
    void seesDefaultsAndComputedFieldsButLetsOldOrdersFinish() {
        String old = given.order(discounted("0"));
        String draft = given.order(discounted("0").put("status", "DRAFT"));
        String price = orderRule("field: 'lines.unitPrice', check: 'min', value: 11, severity: 'warning'");
        String total = orderRule("field: 'total', check: 'max', value: 5");

        Answer refused = soon(() -> api.post(ORDERS + "?dryRun=true", discounted("0")), 422)
                .refused("/total " + total);
        assertThat(refused.violations("warnings")).containsExactly("/lines/0/unitPrice " + price);
        api.post(ORDERS, "{customer: '%s', lines: [null, {}]}", customer)
                .refused("/lines/0 required", "/lines/1/product required", "/lines/1/quantity required");
        api.post(draft + "/confirm").refused("/total " + total);
        api.post(old + "/ship").expect(200);
    }

    @Test
    void everyCheckWorksAndPatternsAreLinear() {
        api.patch(CUSTOMERS + "/" + customer, "{phone: '2', country: 'FR'}").expect(200);
        String when = "resource: 'customers', when: {field: 'code', equals: '" + customer + "'}, ";
        String phone = rule(when + "field: 'phone', check: 'required'");
        String country = rule(when + "field: 'country', check: 'oneOf', value: ['GB', 'IE']");
        String city = rule(when + "field: 'city', check: 'maxLength', value: 3");
        String name = rule(when + "field: 'name', check: 'pattern', value: '(a+)+b'");
        String route = CUSTOMERS + "/" + customer + "?dryRun=true";

        await().untilAsserted(
                        () -> api.patch(route, "{name: '%s', city: 'Bonn', country: 'DE', phone: ''}", "a".repeat(200))
                                .refused("/name " + name, "/city " + city, "/country " + country, "/phone " + phone));
        api.patch(route, "{name: 'aab', city: 'Ely', country: 'UK', phone: '1'}")
                .expect(200);
    }

    @Test
    void aRuleIsItselfValidated() {
        String taken = orderRule("field: 'salesRep', check: 'required'");
        Map.of(
                        "resource: 'employees', field: 'salary', check: 'required'", "/resource not_found",
                        "resource: 'orders', field: 'lines.discont', check: 'required'", "/field unknown_field",
                        "resource: 'orders', field: 'customer', check: 'max', value: 1", "/check type",
                        "resource: 'orders', field: 'customer', check: 'biggest'", "/check format",
                        "resource: 'orders', field: 'lines.discount', check: 'max', value: 'high'", "/value type",
                        "resource: 'orders', field: 'orderDate', check: 'min'", "/value required",
                        "resource: 'orders', field: 'customer', check: 'pattern', value: '(a'", "/value format",
                        "resource: 'orders', field: 'number', check: 'pattern', value: '((a{999}){999}){999}'",
                                "/value format",
                        "resource: 'orders', field: 'customer', check: 'required', when: {field: 'status', equals: 'OPEN'}",
                                "/when/equals format")
                .forEach((rule, error) ->
                        api.post(RULES, "{code: 'bad', " + rule + "}").refused(error));
        api.post(RULES, api.get(RULES + "/" + taken).json()).refused("/code not_unique");
        api.put(RULES + "/" + taken, api.get(RULES + "/" + taken).json()).expect(200);
        api.as("sales-edit").delete(RULES + "/" + taken).expect(403);
    }

    @Test
    void referencesAreNamedAsTheyAreStored() {
        given.customer("country: 'GB'");
        String rule =
                "{code: 'new', resource: 'customers', field: 'country', check: 'oneOf', value: [%s], when: {field: 'country', equals: '%s'}}";

        Answer refused = api.post(RULES + "?dryRun=true", rule, "'fr', 'Germany'", "UK")
                .refused("/value format", "/when/equals format");

        assertThat(refused.at("/errors/1/suggestions/0")).isEqualTo("GB");
        assertThat(api.post(RULES + "?dryRun=true", rule, "'Germny'", "gb")
                        .expect(200)
                        .violations("warnings"))
                .containsExactly(" existing_records", "/value not_found");
    }

    @Test
    void aRuleOnTheKeyLeavesStoredRecordsEditable() {
        String old = given.order(discounted("0"));
        orderRule("field: 'number', check: 'pattern', value: 'X-.*'");
        soon(() -> api.post(ORDERS + "?dryRun=true", discounted("0").put("number", "Y-1")), 422);

        api.patch(old, "{customerReference: 'still editable'}").expect(200);
    }

    private String orderRule(String fields) {
        return rule("resource: 'orders', when: {field: 'customer', equals: '" + customer + "'}, " + fields);
    }

    private String rule(String fields) {
        return api.as("sales-admin")
                .post(RULES, "{code: '" + key() + "', " + fields + "}")
                .expect(201)
                .at("/code");
    }

    private ObjectNode discounted(String discount) {
        return Json.object(
                "{customer: '%s', lines: [{product: '%s', quantity: 1, discount: %s}]}", customer, product, discount);
    }

    private static Answer soon(Callable<Answer> request, int status) {
        return await().until(request, answer -> answer.status() == status);
    }
}
