package dev.forecheck.platform.tests.panache;

import static dev.forecheck.platform.tests.Given.MEMBERS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.forecheck.platform.tests.PlatformTest;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.AtOnce;
import dev.forecheck.testing.Sql;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The first write of a transaction takes neither a savepoint nor a second read. These tests show that nobody notices. */
@QuarkusTest
class FirstWriteTest extends PlatformTest {
    private static final String WAITING = "select pid from pg_stat_activity where wait_event_type = 'Lock'";

    private String code;
    private String probe;

    @BeforeEach
    void prepare() {
        code = given.member("");
        probe = "/api/rental/probes/of/locks/" + code;
    }

    @Test
    void aLostRaceIsTheFieldErrorAndStoresNothing() throws SQLException {
        String before = api.get(MEMBERS + "/" + code).text();
        String winner = key();

        Answer loser = whileARivalCommits(
                ("insert into rental.members (folded_key, search, code, name, banned, folded_email)"
                                + " values (lower('%1$s'), '', '%1$s', 'Rival', false, lower('%1$s@example.com'))")
                        .formatted(winner),
                "/email?email=" + winner + "@example.com");

        loser.refused("/email not_unique");
        assertThat(api.get(MEMBERS + "/" + code).text()).isEqualTo(before);
        assertThat(trail().items("action")).containsExactly("create");
    }

    @Test
    void plainSqlAfterItIsStillAudited() {
        api.as("berlin").post(probe + "/sql-after").expect(200);

        Answer trail = trail();
        assertThat(trail.items("action")).containsExactly("update", "update", "create");
        assertThat(trail.at("/items/0/after/phone")).isEqualTo("1");
        assertThat(trail.at("/items/1/after/phone")).isNull();
        assertThat(trail.at("/items/1/user")).isEqualTo("berlin");
        assertBothChangesAreStored();
    }

    @Test
    void plainSqlAfterTheLockedReadIsNotOverwritten() {
        api.post(probe + "/sql-between").expect(200);

        assertBothChangesAreStored();
    }

    @Test
    void theWriteOfASelectedFunctionIsNotOverwritten() {
        sql.run("create or replace function rental.set_phone(text) returns void language sql"
                + " as $$ update rental.members set phone = '1' where code = $1 $$");

        api.post(probe + "/function-between").expect(200);

        assertBothChangesAreStored();
    }

    @Test
    void aChangeBetweenTheReadAndTheLockIsNotOverwritten() throws SQLException {
        whileARivalCommits("update rental.members set phone = '1' where code = '" + code + "'", "/read-first")
                .expect(200);

        assertBothChangesAreStored();
    }

    /** Commits the rival's statement once the request to the probe is waiting for it. */
    private Answer whileARivalCommits(String statement, String path) throws SQLException {
        try (Sql.Rival rival = sql.holding(statement)) {
            CompletableFuture<Answer> answer = AtOnce.inBackground(() -> api.post(probe + path));
            // A request that ends without waiting has failed, and its answer says why.
            await().atMost(Duration.ofMinutes(1)).until(() -> answer.isDone() || sql.run(WAITING) != null);
            assertThat(answer.getNow(null)).isNull();
            rival.commit();
            return answer.join();
        }
    }

    private void assertBothChangesAreStored() {
        Answer member = api.get(MEMBERS + "/" + code);
        assertThat(Stream.of("/phone", "/city").map(member::at)).containsExactly("1", "Ulm");
    }

    private Answer trail() {
        return api.get("/api/rental/audit?resource=members&key=" + code);
    }
}
