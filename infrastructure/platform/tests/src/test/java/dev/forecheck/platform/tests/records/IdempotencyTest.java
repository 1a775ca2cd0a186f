package dev.forecheck.platform.tests.records;

import static dev.forecheck.platform.tests.Given.RENTALS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.tests.Given;
import dev.forecheck.platform.tests.PlatformTest;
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
class IdempotencyTest extends PlatformTest {
    private String key;
    private Api retrying;
    private String member;
    private ObjectNode rental;

    @BeforeEach
    void prepare() {
        key = key();
        retrying = api.with("Idempotency-Key", key);
        member = given.member("");
        rental = Given.rentalOf(member, given.tool(""), 1);
    }

    @Test
    void concurrentRetriesStoreOneRecordAndGetOneAnswer() {
        List<Answer> answers =
                AtOnce.run(20, i -> retrying.post(RENTALS, rental).expect(201));

        assertThat(answers.stream()
                        .map(answer -> answer.header("Location") + answer.text())
                        .distinct())
                .hasSize(1);
        assertThat(stored()).hasSize(1);
    }

    @Test
    void aRetryIsReplayedAlthoughItsTwinHasTakenTheNumber() {
        rental.put("number", key());

        assertThat(AtOnce.tally(20, i -> retrying.post(RENTALS, rental))).isEqualTo(Map.of("201", 20L));
        assertThat(retrying.post(RENTALS, rental).header("Idempotent-Replayed")).isEqualTo("true");
    }

    @Test
    void keyedRequestsShareStatementsAndEachKeepsItsOwnAnswer() {
        IntFunction<Answer> request =
                i -> api.with("Idempotency-Key", key + i).post(RENTALS, rental).expect(201);

        List<String> answers = AtOnce.run(40, i -> request.apply(i).text());

        assertThat(AtOnce.run(40, i -> request.apply(i).text()))
                .isEqualTo(answers)
                .doesNotHaveDuplicates();
        assertThat(stored()).hasSize(40);
        assertThat(Integer.parseInt(sql.run(
                        "select count(distinct xmin::text) from rental.idempotency where key like '" + key + "%'")))
                .isLessThan(40);
    }

    @Test
    void aNewKeySweepsExpiredOnes() {
        retrying.post(RENTALS, rental).expect(201);
        sql.run("update rental.idempotency set expires = '2000-01-01' where key = '" + key + "'");

        api.with("Idempotency-Key", key()).post(RENTALS, rental).expect(201);

        assertThat(sql.run("select key from rental.idempotency where key = '" + key + "'"))
                .isNull();
    }

    @Test
    void aKeyBelongsToOnePayloadAndOneCaller() {
        retrying.post(RENTALS, rental).expect(201);

        retrying.post(RENTALS, rental.deepCopy().put("status", "DRAFT")).refused("?Idempotency-Key not_unique");
        retrying.as("rental-edit").post(RENTALS, rental).expect(201);
        assertThat(stored()).hasSize(2);
    }

    @Test
    void aRefusalOrADryRunDoesNotUseTheKey() {
        retrying.post(RENTALS, "{}").expect(422);
        retrying.post(RENTALS + "?dryRun=true", rental).expect(200);

        retrying.post(RENTALS, rental).expect(201);
    }

    @Test
    void aStepIsReplayedToo() {
        String route = given.rental(rental);

        assertThat(retrying.post(route + "/collect").expect(200).text())
                .isEqualTo(retrying.post(route + "/collect").expect(200).text());
    }

    @Test
    void aKeyExpiresAfterADay() {
        retrying.post(RENTALS, rental).expect(201);
        sql.run("update rental.idempotency set expires = expires - interval '1 day' where key = '" + key + "'");

        retrying.post(RENTALS, rental).expect(201);

        assertThat(stored()).hasSize(2);
    }

    private List<String> stored() {
        return api.get(RENTALS + "?member=" + member).items("number");
    }
}
