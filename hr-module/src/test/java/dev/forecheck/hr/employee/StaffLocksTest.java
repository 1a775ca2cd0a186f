package dev.forecheck.hr.employee;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.hr.Given;
import dev.forecheck.hr.HrTest;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.AtOnce;
import dev.forecheck.testing.Sql;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Writes for different employees run side by side, and those that constrain one another still take turns. */
@QuarkusTest
class StaffLocksTest extends HrTest {
    private static final int PAIRS = 12;

    @Test
    void aWriteThatWaitsHoldsUpOnlyItsOwnEmployee() throws SQLException {
        String held = given.employee("");
        String free = given.employee("");
        CompletableFuture<Answer> waiting;
        try (Sql.Rival rival = sql.holding("select from hr.employees where number = '" + held + "' for update")) {
            waiting = AtOnce.inBackground(() -> api.patch(Given.EMPLOYEES + "/" + held, "{title: 'Late'}"));
            sql.awaitWaiting(1);

            api.patch(Given.EMPLOYEES + "/" + free, "{title: 'Early'}").expect(200);
            String leave = api.post(Given.LEAVE, Given.leaveOf(free, "SICK", "2021-03-01", "2021-03-02"))
                    .expect(201)
                    .header("Location");
            api.with("Idempotency-Key", key()).post(leave + "/approve").expect(200);
            given.employee("manager: '%s'", free);
            rival.commit();
        }
        // Had the others waited for it, it would have met the lock's timeout.
        waiting.join().expect(200);
    }

    @Test
    void nobodyJoinsAManagerWhoLeavesInTheSameInstant() {
        race((manager, first) -> first
                ? api.patch(Given.EMPLOYEES + "/" + manager, "{endDate: '2021-01-01'}")
                : api.post(
                        Given.EMPLOYEES,
                        "{number: '%s', firstName: 'A', lastName: 'B', hireDate: '2020-01-01', manager: ' %s'}",
                        key(),
                        manager.toLowerCase(Locale.ROOT)));
    }

    @Test
    void leaveAndTheEndOfTheEmploymentDoNotBothPass() {
        race((employee, first) -> first
                ? api.patch(Given.EMPLOYEES + "/" + employee, "{endDate: '2021-01-01'}")
                : api.post(Given.LEAVE, Given.leaveOf(employee, "SICK", "2021-03-01", "2021-03-02")));
    }

    @Test
    void twoCallersCannotBothSpendAnAllowance() {
        race((employee, first) -> api.as(first ? "root" : "hr-edit")
                .with("Idempotency-Key", key())
                .post(
                        Given.LEAVE,
                        Given.leaveOf(
                                employee,
                                "ANNUAL",
                                first ? "2021-03-01" : "2021-06-01",
                                first ? "2021-03-26" : "2021-06-25")));
    }

    @Test
    void aMoveWaitsForADepartmentThatIsJoiningTheTree() throws SQLException {
        String top = given.department("");
        String joining = key();
        CompletableFuture<Answer> insert;
        CompletableFuture<Answer> move;
        try (Sql.Rival rival = sql.holding("lock table hr.audit in share mode")) {
            insert = AtOnce.inBackground(
                    () -> api.post(Given.DEPARTMENTS, "{code: '%1$s', name: '%1$s', parent: '%2$s'}", joining, top));
            sql.awaitWaiting(1);
            move = AtOnce.inBackground(() -> api.patch(Given.DEPARTMENTS + "/" + top, "{parent: '%s'}", joining));
            sql.awaitWaiting(2);
            rival.commit();
        }

        insert.join().expect(201);
        move.join().refused("/parent cycle");
    }

    @Test
    void aRefusalInASharedTransactionIsTheRequestsOwn() {
        String email = key() + "@example.com";

        Map<String, Long> results = AtOnce.tally(
                40,
                i -> api.post(
                        Given.EMPLOYEES,
                        "{number: '%s', firstName: 'A', lastName: 'B', hireDate: '2020-01-01', email: '%s'}",
                        key(),
                        i % 2 == 0 ? email : i + email));

        assertThat(results).isEqualTo(Map.of("201", 21L, "422 /email not_unique", 19L));
    }

    /** Of two writes about one employee, exactly one is stored. */
    private void race(BiFunction<String, Boolean, Answer> write) {
        List<String> employees =
                IntStream.range(0, PAIRS).mapToObj(i -> given.employee("")).toList();

        List<Integer> statuses = AtOnce.run(
                2 * PAIRS, i -> write.apply(employees.get(i / 2), i % 2 == 0).status());

        for (int pair = 0; pair < PAIRS; pair++) {
            assertThat(statuses.subList(2 * pair, 2 * pair + 2))
                    .containsOnlyOnce(422)
                    .allMatch(status -> status <= 422);
        }
    }
}
