package dev.forecheck.sales.order;

import static dev.forecheck.sales.Given.ORDERS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.sales.Given;
import dev.forecheck.sales.SalesTest;
import dev.forecheck.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("slow")
class StoredOrderRuleTest extends SalesTest {
    @Test
    void aStoredRuleSeesListPricesAndTheTotalButLetsOldOrdersFinish() {
        String customer = given.customer("");
        ObjectNode order = Given.orderOf(customer, given.product(""), 1);
        String old = given.order(order);
        String draft = given.order(order.deepCopy().put("status", "DRAFT"));
        String price = rule(customer, "field: 'lines.unitPrice', check: 'min', value: 11, severity: 'warning'");
        String total = rule(customer, "field: 'total', check: 'max', value: 5");

        Answer refused = await().until(() -> api.post(ORDERS + "?dryRun=true", order), answer -> answer.status() == 422)
                .refused("/total " + total);
        assertThat(refused.violations("warnings")).containsExactly("/lines/0/unitPrice " + price);
        api.post(ORDERS, "{customer: '%s', lines: [null, {}]}", customer)
                .refused("/lines/0 required", "/lines/1/product required", "/lines/1/quantity required");
        api.post(draft + "/confirm").refused("/total " + total);
        api.post(old + "/ship").expect(200);
    }

    private String rule(String customer, String fields) {
        String rule = "{code: '%s', resource: 'orders', when: {field: 'customer', equals: '%s'}, %s}";
        return api.post("/api/sales/rules", rule, key(), customer, fields)
                .expect(201)
                .at("/code");
    }
}
