package dev.forecheck.sales.order;

import static dev.forecheck.sales.Given.CUSTOMERS;
import static dev.forecheck.sales.Given.ORDERS;
import static dev.forecheck.sales.Given.orderOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.sales.SalesTest;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.Api;
import dev.forecheck.testing.AtOnce;
import dev.forecheck.testing.Json;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OrderLifeCycleTest extends SalesTest {
    private String customer;
    private String product;

    @BeforeEach
    void stock() {
        customer = given.customer("creditLimit: 100");
        product = given.product("unitPrice: 10");
    }

    @Test
    void statusChangesOnlyThroughItsSteps() {
        api.post(ORDERS, worth(10).put("status", "PAID")).refused("/status invalid_transition");
        String order = given.order(worth(10).put("status", "DRAFT"));

        api.patch(order, "{status: 'CONFIRMED'}").refused("/status invalid_transition");
        api.post(order + "/ship").refused(409, "/status invalid_transition");
        api.post(order + "/confirm?dryRun=true").expect(200);
        assertThat(api.post(order + "/confirm").expect(200).at("/status")).isEqualTo("CONFIRMED");
        api.delete(order).refused(409, "/status invalid_transition");
        assertThat(api.post(order + "/ship").expect(200).at("/shippedDate"))
                .isEqualTo(LocalDate.now().toString());
        api.post(order + "/cancel").refused(409, "/status invalid_transition");
        assertThat(api.post(order + "/pay").expect(200).at("/status")).isEqualTo("PAID");
        api.post(order + "/explode").expect(404);
    }

    @Test
    void aStepTakesItsOwnFieldsAndNoOthers() {
        String order = given.order(worth(10).put("orderDate", "2024-05-01"));

        api.post(order + "/cancel", "{dryRun: true}").refused("/dryRun unknown_field");
        api.send("POST", order + "/cancel", "{not json").refused(400);
        api.post(order + "/ship", "{shippedDate: '2024-04-30'}").refused("/shippedDate date_order");

        assertThat(api.post(order + "/ship", "{shippedDate: '2024-05-03'}").at("/shippedDate"))
                .isEqualTo("2024-05-03");
        api.post(order + "/pay", "{}").expect(200);
    }

    @Test
    void aMistypedOnlyIsNoPass() {
        Answer refused =
                api.post(ORDERS + "?dryRun=true&only=/lines/0,/custmer", "{}").refused("?only unknown_field");

        assertThat(refused.at("/errors/0/suggestions/0")).isEqualTo("/customer");
    }

    @Test
    void aClosedOrderCanBePutBackButNotEdited() {
        String order = given.order(worth(10));
        api.post(order + "/ship").expect(200);

        api.put(order, api.get(order).json()).expect(200);
        api.patch(order, "{customerReference: 'late'}").refused(409, " immutable");
    }

    @Test
    void onlyADraftIsDeleted() {
        String order = given.order(worth(10).put("status", "DRAFT"));
        api.delete(CUSTOMERS + "/" + customer).refused(409, " in_use");

        api.delete(order).expect(204);
        api.get(order).expect(404);
        api.delete(CUSTOMERS + "/" + customer).expect(204);
    }

    @Test
    void theLimitBindsNewOrdersEditsAndConfirmations() {
        String draft = given.order(worth(60).put("status", "DRAFT"));
        String order = given.order(worth(60));

        Answer refused = api.post(draft + "/confirm").refused("/customer credit_limit");
        assertThat(refused.json().at("/errors/0/params"))
                .isEqualTo(Json.object("{limit: 100.00, exposure: 60.00, total: 60.00, excess: 20.00}"));
        api.post(ORDERS, worth(50)).refused("/customer credit_limit");
        api.put(order, worth(110)).refused("/customer credit_limit");
        api.put(order, worth(100)).expect(200);
        api.post(order + "/ship").expect(200);
        api.post(ORDERS, worth(10)).refused("/customer credit_limit");
        api.post(order + "/pay").expect(200);
        api.post(draft + "/confirm").expect(200);
    }

    @Test
    void anOrderTakesItsExposureToAnotherCustomer() {
        String order = given.order(worth(100));

        api.patch(order, "{customer: '%s'}", given.customer("creditLimit: 99")).refused("/customer credit_limit");
        api.patch(order, "{customer: '%s'}", given.customer("")).expect(200);
        given.order(worth(100));
        assertThat(api.get("/api/sales/reports/credit?limit=1000").items("key")).contains(customer);
    }

    @Test
    void loweringTheLimitWarnsAndStillLetsOrdersShrink() {
        String order = given.order(worth(90));

        assertThat(api.patch(CUSTOMERS + "/" + customer, "{creditLimit: 50}")
                        .expect(200)
                        .violations("warnings"))
                .containsExactly("/creditLimit credit_limit");
        api.put(order, worth(80)).expect(200);
        api.put(order, worth(90)).refused("/customer credit_limit");
    }

    @Test
    void ofTwoOrdersAtOnceExactlyOneFits() {
        assertThat(AtOnce.tally(2, i -> api.post(ORDERS, worth(60))))
                .isEqualTo(Map.of("201", 1L, "422 /customer credit_limit", 1L));
    }

    @Test
    void aRetryIsReplayedAlthoughItsTwinHasTakenTheCredit() {
        Api retrying = api.with("Idempotency-Key", key());

        assertThat(AtOnce.tally(20, i -> retrying.post(ORDERS, worth(100)))).isEqualTo(Map.of("201", 20L));
        assertThat(retrying.post(ORDERS, worth(100)).header("Idempotent-Replayed"))
                .isEqualTo("true");
    }

    @Test
    void theDatabaseItselfHoldsTheLimit() {
        given.order(worth(100));

        assertThatThrownBy(() -> sql.run("update sales.orders set total = 101 where customer = '" + customer + "'"))
                .hasMessageContaining("credit limit exceeded");
    }

    @Test
    void theCheckReadsNoPastOrders() {
        given.order(worth(10));
        String reads =
                "select coalesce(sum(calls), 0) from public.pg_stat_statements where query ~* 'from sales.orders'";
        sql.statementsOf(() -> {});
        String before = sql.run(reads);

        api.post(ORDERS, worth(100)).refused("/customer credit_limit");

        assertThat(sql.run(reads)).isEqualTo(before);
    }

    @Test
    void aDraftIsJudgedAgainWhenConfirmed() {
        String draft = given.order(worth(10).put("status", "DRAFT"));
        api.patch(CUSTOMERS + "/" + customer, "{blocked: true}").expect(200);

        api.post(draft + "/confirm").refused("/customer blocked");
        api.post(draft + "/cancel").expect(200);
    }

    private ObjectNode worth(int amount) {
        return orderOf(customer, product, amount / 10);
    }
}
