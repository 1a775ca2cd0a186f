package dev.forecheck.platform.tests.panache;

import static dev.forecheck.platform.tests.Given.RENTALS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.platform.tests.PlatformTest;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.AtOnce;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("slow")
class SmallPoolTest extends PlatformTest {
    private static final List<String> USERS = List.of("root", "rental-edit", "rental-admin", "berlin");

    @Test
    void fiftyCallersValidatePersistAndCommandInOneTransactionEach() {
        String tool = given.tool("");
        String stem = key();
        welcome("root", key(), tool).expect(200);

        List<Answer> answers = AtOnce.run(50, i -> welcome(USERS.get(i % 4), stem + i, i % 5 == 0 ? "none" : tool));

        for (int i = 0; i < answers.size(); i++) {
            answers.get(i).expect(i % 5 == 0 ? 422 : 200);
            List<String> rentals =
                    api.get(RENTALS + "?q=" + stem + i + "&member=" + stem + i).items("number");
            List<String> author = i % 5 == 0 ? List.of() : List.of(USERS.get(i % 4));
            assertThat(api.get(PanacheTest.TRAIL + stem + i).items("user")).isEqualTo(author);
            assertThat(rentals.stream()
                            .flatMap(number ->
                                    api.get("/api/rental/audit?resource=rentals&key=" + number).items("user").stream())
                            .toList())
                    .isEqualTo(author);
        }
        assertThat(sql.run("select count(*) from rental.members where code like '" + stem + "%'"))
                .isEqualTo("40");
        assertThat(
                        sql.run(
                                "select count(*) from pg_stat_activity where application_name = 'forecheck-rental' and datname = current_database()"))
                .isEqualTo("2");
    }

    private Answer welcome(String user, String code, String tool) {
        return api.as(user).post(PanacheTest.PROBE + "welcome?tool=" + tool, PanacheTest.MEMBER, code, code);
    }
}
