package dev.forecheck.sales;

import static dev.forecheck.sales.Given.CUSTOMERS;
import static dev.forecheck.sales.Given.ORDERS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("slow")
class SalesFindingsTest extends SalesTest {

    private static final String FINDINGS = "/api/sales/findings?";

    private final String name = key();

    @Test
    void theRulesInCodeReviewWhatIsStored() {
        String rep = reps.hire();
        String twin = given.customer("name: '%s'", name);
        String code =
                given.customer("name: '%s', email: '%s@gmail', salesRep: '%s', creditLimit: 100", name, name, rep);
        ObjectNode order = Given.orderOf(code, given.product(""), 1);
        String open = api.post(ORDERS, order).at("/number");
        String paid = api.post(
                        ORDERS + "?history=true", order.put("status", "PAID").put("salesRep", rep))
                .at("/number");
        sql.run("update sales.orders set order_date = '0026-12-18' where number = '" + paid + "'");
        api.patch(CUSTOMERS + "/" + code, "{blocked: true, creditLimit: 1}").expect(200);
        reps.dismiss(rep);

        assertThat(findings("customers", code))
                .containsExactlyInAnyOrder(
                        "error /salesRep inactive",
                        "warning /name possible_duplicate",
                        "warning /email implausible",
                        "warning /creditLimit credit_limit");
        assertThat(findings("customers", twin)).containsExactly("warning /name possible_duplicate");
        assertThat(findings("orders", open)).containsExactly("warning /customer blocked");
        assertThat(findings("orders", paid)).containsExactly("error /orderDate range");
        assertThat(findings("customers", given.customer("email: '%s@example.com'", key())))
                .isEmpty();
    }

    private List<String> findings(String resource, String key) {
        return api.get(FINDINGS + "resource=" + resource + "&key=" + key)
                .expect(200)
                .json()
                .get("items")
                .valueStream()
                .map(item -> item.get("severity").asText() + " "
                        + item.get("pointer").asText() + " " + item.get("code").asText())
                .toList();
    }
}
