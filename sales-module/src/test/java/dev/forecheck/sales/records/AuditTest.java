package dev.forecheck.sales.records;

import static dev.forecheck.sales.Given.CUSTOMERS;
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
class AuditTest extends SalesTest {
    private static final String TRAIL = "/api/sales/audit?resource=";

    @Test
    void recordsWhoChangedWhatNewestFirst() {
        String code = given.customer("city: 'Ulm'");
        api.as("sales-edit").patch(CUSTOMERS + "/" + code, "{city: 'Bonn'}").expect(200);
        api.patch(CUSTOMERS + "/" + code, "{}").expect(200);
        api.patch(CUSTOMERS + "/" + code, "{name: null}").expect(422);
        api.as("sales-admin").delete(CUSTOMERS + "/" + code).expect(204);

        Answer trail = api.get(TRAIL + "customers&key=" + code.toLowerCase());
        assertThat(trail.items("action")).containsExactly("delete", "update", "create");
        assertThat(trail.items("user")).containsExactly("sales-admin", "sales-edit", "root");
        assertThat(List.of(trail.at("/items/1/before/city"), trail.at("/items/1/after/city")))
                .containsExactly("Ulm", "Bonn");
        assertThat(trail.at("/items/0/after")).isNull();
        String next = api.get(TRAIL + "customers&limit=2&key=" + code).at("/next");
        assertThat(api.get(TRAIL + "customers&key=" + code + "&cursor=" + next).items("action"))
                .containsExactly("create");
    }

    @Test
    void anOrderIsRecordedOnceWithItsLines() {
        String customer = given.customer("");
        String route = given.order(Given.orderOf(customer, given.product(""), 2));
        String number = api.post(route + "/ship").at("/number");

        Answer trail = api.get(TRAIL + "orders&key=" + number);
        assertThat(trail.items("action")).containsExactly("ship", "create");
        assertThat(trail.at("/items/0/before/lines/0/quantity")).isEqualTo("2");
        assertThat(api.get(TRAIL + "customers&key=" + customer).items("action")).containsExactly("create");
    }

    @Test
    void plainSqlIsRecordedToo() {
        String code = given.customer("");

        sql.run("update sales.customers set city = 'Jena' where code = '" + code + "'");

        Answer trail = api.get(TRAIL + "customers&key=" + code);
        assertThat(trail.at("/items/0/user")).startsWith("sql:");
        assertThat(trail.at("/items/0/after/city")).isEqualTo("Jena");
    }

    @Test
    @Tag("slow")
    void twoHundredInterleavedRequestsKeepTheirUsers() {
        List<String> users = List.of("root", "sales-edit", "sales-admin", "berlin");

        List<String> codes = AtOnce.run(100, i -> {
            String code = new Given(api.as(users.get(i % 4))).customer("");
            api.as(users.get((i + 1) % 4))
                    .patch(CUSTOMERS + "/" + code, "{city: 'Kiel'}")
                    .expect(200);
            return code;
        });

        for (int i = 0; i < codes.size(); i++) {
            assertThat(api.get(TRAIL + "customers&key=" + codes.get(i)).items("user"))
                    .containsExactly(users.get((i + 1) % 4), users.get(i % 4));
        }
    }
}
