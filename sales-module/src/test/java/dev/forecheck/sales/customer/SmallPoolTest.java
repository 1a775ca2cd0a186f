package dev.forecheck.sales.customer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.sales.Given;
import dev.forecheck.sales.SalesTest;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.AtOnce;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("slow")
class SmallPoolTest extends SalesTest {
    private static final List<String> USERS = List.of("root", "sales-edit", "sales-admin", "berlin");

    @Test
    void fiftyCallersValidatePersistAndCommandInOneTransactionEach() {
        String product = given.product("");
        String stem = key();
        welcome("root", key(), product).expect(200);

        List<Answer> answers = AtOnce.run(50, i -> welcome(USERS.get(i % 4), stem + i, i % 5 == 0 ? "none" : product));

        for (int i = 0; i < answers.size(); i++) {
            answers.get(i).expect(i % 5 == 0 ? 422 : 200);
            List<String> orders = api.get(Given.ORDERS + "?q=" + stem + i + "&customer=" + stem + i)
                    .items("number");
            List<String> author = i % 5 == 0 ? List.of() : List.of(USERS.get(i % 4));
            assertThat(api.get(PanacheTest.TRAIL + stem + i).items("user")).isEqualTo(author);
            assertThat(orders.stream()
                            .flatMap(number ->
                                    api.get("/api/sales/audit?resource=orders&key=" + number).items("user").stream())
                            .toList())
                    .isEqualTo(author);
        }
        assertThat(sql.run("select count(*) from sales.customers where code like '" + stem + "%'"))
                .isEqualTo("40");
        assertThat(sql.run("select count(*) from pg_stat_activity where application_name = 'forecheck-sales'"))
                .isEqualTo("2");
    }

    private Answer welcome(String user, String code, String product) {
        return api.as(user).post(PanacheTest.PROBE + "welcome?product=" + product, PanacheTest.CUSTOMER, code, code);
    }
}
