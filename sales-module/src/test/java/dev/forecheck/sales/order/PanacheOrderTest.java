package dev.forecheck.sales.order;

import static dev.forecheck.sales.Given.ORDERS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.sales.Given;
import dev.forecheck.sales.SalesTest;
import dev.forecheck.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PanacheOrderTest extends SalesTest {
    private static final String PROBE = "/api/sales/probes/of/orders";

    @Test
    void anOrderGetsItsNumberPricesLimitAndSteps() {
        ObjectNode input = Given.orderOf(
                given.customer("creditLimit: 100").toLowerCase(),
                given.product("").toLowerCase(),
                1);
        api.post(PROBE + "?dryRun=true", input.deepCopy().put("status", "PAID")).refused("/status invalid_transition");
        Answer placed = api.post(PROBE, input).expect(200);
        String number = placed.at("/number");

        assertThat(placed.at("/total")).isEqualTo("60.00");
        assertThat(api.get(ORDERS + "/" + number).text()).isEqualTo(placed.text());
        api.post(PROBE + "/" + number + "?quantity=6").refused("/customer credit_limit");
        assertThat(api.post(PROBE + "/" + number + "?quantity=5").expect(200).at("/total"))
                .isEqualTo("100.00");
        api.post(PROBE + "/" + number + "?status=PAID").refused("/status invalid_transition");
        assertThat(api.post(PROBE + "/" + number + "?status=SHIPPED")
                        .expect(200)
                        .at("/shippedDate"))
                .isNotNull();
        api.post(PROBE + "/" + number + "?quantity=1").refused(409, " immutable");
        assertThat(api.get("/api/sales/audit?resource=orders&key=" + number).items("action"))
                .containsExactly("ship", "update", "update", "create");
    }
}
