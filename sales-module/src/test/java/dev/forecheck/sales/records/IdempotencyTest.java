package dev.forecheck.sales.records;

import static dev.forecheck.sales.Given.ORDERS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.sales.Given;
import dev.forecheck.sales.SalesTest;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.Api;
import dev.forecheck.testing.AtOnce;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class IdempotencyTest extends SalesTest {
    private String key;
    private Api retrying;
    private String customer;
    private ObjectNode order;

    @BeforeEach
    void prepare() {
        key = key();
        retrying = api.with("Idempotency-Key", key);
        customer = given.customer("");
        order = Given.orderOf(customer, given.product(""), 1);
    }

    @Test
    void concurrentRetriesStoreOneRecordAndGetOneAnswer() {
        List<Answer> answers = AtOnce.run(20, i -> retrying.post(ORDERS, order).expect(201));

        assertThat(answers.stream()
                        .map(answer -> answer.header("Location") + answer.text())
                        .distinct())
                .hasSize(1);
        assertThat(stored()).hasSize(1);
    }

    @Test
    void aRetryIsReplayedAlthoughItsTwinHasTakenTheNumberAndTheCredit() {
        order.put("number", key()).put("customer", given.customer("creditLimit: 10"));

        assertThat(AtOnce.tally(20, i -> retrying.post(ORDERS, order))).isEqualTo(Map.of("201", 20L));
        assertThat(retrying.post(ORDERS, order).header("Idempotent-Replayed")).isEqualTo("true");
    }

    @Test
    void keyedRequestsShareStatementsAndEachKeepsItsOwnAnswer() {
        IntFunction<Answer> request =
                i -> api.with("Idempotency-Key", key + i).post(ORDERS, order).expect(201);

        List<String> answers = AtOnce.run(40, i -> request.apply(i).text());

        assertThat(AtOnce.run(40, i -> request.apply(i).text()))
                .isEqualTo(answers)
                .doesNotHaveDuplicates();
        assertThat(stored()).hasSize(40);
        assertThat(Integer.parseInt(sql.run(
                        "select count(distinct xmin::text) from sales.idempotency where key like '" + key + "%'")))
                .isLessThan(40);
    }

    @Test
    void aNewKeySweepsExpiredOnes() {
        retrying.post(ORDERS, order).expect(201);
        sql.run("update sales.idempotency set expires = '2000-01-01' where key = '" + key + "'");

        api.with("Idempotency-Key", key()).post(ORDERS, order).expect(201);

        assertThat(sql.run("select key from sales.idempotency where key = '" + key + "'"))
                .isNull();
    }

    @Test
    void aKeyBelongsToOnePayloadAndOneCaller() {
        retrying.post(ORDERS, order).expect(201);

        retrying.post(ORDERS, order.deepCopy().put("status", "DRAFT")).refused("?Idempotency-Key not_unique");
        retrying.as("sales-edit").post(ORDERS, order).expect(201);
        assertThat(stored()).hasSize(2);
    }

    @Test
    void aRefusalOrADryRunDoesNotUseTheKey() {
        retrying.post(ORDERS, "{}").expect(422);
        retrying.post(ORDERS + "?dryRun=true", order).expect(200);

        retrying.post(ORDERS, order).expect(201);
    }

    @Test
    void aStepIsReplayedToo() {
        String route = given.order(order);

        assertThat(retrying.post(route + "/ship").expect(200).text())
                .isEqualTo(retrying.post(route + "/ship").expect(200).text());
    }

    @Test
    void aKeyExpiresAfterADay() {
        retrying.post(ORDERS, order).expect(201);
        sql.run("update sales.idempotency set expires = expires - interval '1 day' where key = '" + key + "'");

        retrying.post(ORDERS, order).expect(201);

        assertThat(stored()).hasSize(2);
    }

    private List<String> stored() {
        return api.get(ORDERS + "?customer=" + customer).items("number");
    }
}
