package dev.forecheck.app.records;

import static dev.forecheck.app.support.Given.ORDERS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.forecheck.app.support.Given;
import dev.forecheck.app.support.ServiceTest;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.AtOnce;
import dev.forecheck.testing.Sql;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** Concurrent orders share statements, and none of them may notice another customer's limit or lock. */
@QuarkusTest
class SharedInsertTest extends ServiceTest {

    @Test
    void aLostRaceFailsNoOtherRequest() {
        String limited = given.customer("creditLimit: 50");
        String free = given.customer("");
        String product = given.product("");

        Map<String, Long> results =
                AtOnce.tally(80, i -> api.post(ORDERS, Given.orderOf(i % 2 == 0 ? limited : free, product, 1)));

        assertThat(results).isEqualTo(Map.of("201", 45L, "422 /customer credit_limit", 35L));
        assertThat(api.get(ORDERS + "?customer=" + free).items("number")).hasSize(40);
    }

    @Test
    void aLockedCustomerHoldsUpNoOtherRequest() {
        String locked = given.customer("");
        String free = given.customer("");
        String product = given.product("");
        IntFunction<Answer> order = i -> api.post(ORDERS, Given.orderOf(i % 8 == 0 ? locked : free, product, 1));
        AtOnce.run(32, order);
        CountDownLatch others = new CountDownLatch(28);
        CompletableFuture<Answer> first;
        CompletableFuture<Map<String, Long>> rest;

        try (Sql.Rival rival = sql.holding("select from sales.customers where code = '" + locked + "' for update")) {
            first = AtOnce.inBackground(() -> order.apply(0));
            sql.awaitWaiting(1);
            rest = AtOnce.inBackground(() -> AtOnce.tally(32, i -> {
                Answer answer = order.apply(i);
                others.countDown();
                return answer;
            }));
            await().until(() -> others.getCount() == 0);
        }

        // Had another waited for the lock's timeout, the first would have met its own before that.
        first.join().expect(201);
        assertThat(rest.join()).isEqualTo(Map.of("201", 32L));
    }
}
