package dev.forecheck.platform.tests.records;

import static dev.forecheck.platform.tests.Given.RENTALS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.platform.tests.Given;
import dev.forecheck.platform.tests.PlatformTest;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.AtOnce;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Concurrent POSTs share statements, and none of them may notice. */
@QuarkusTest
@Tag("slow")
class SharedInsertTest extends PlatformTest {
    private static final List<String> USERS = List.of("root", "rental-edit", "rental-admin");

    @Test
    void eachGetsItsOwnRecordAndAuditEntry() {
        String member = given.member("");
        List<String> tools = IntStream.range(0, 6).mapToObj(i -> given.tool("")).toList();

        List<Answer> answers = AtOnce.run(
                90, i -> api.as(USERS.get(i % 3)).post(RENTALS, Given.rentalOf(member, tools.get(i % 6), i + 1)));

        for (int i = 0; i < answers.size(); i++) {
            Answer stored = api.get(answers.get(i).expect(201).header("Location"));
            assertThat(stored.json()).isEqualTo(answers.get(i).json());
            assertThat(List.of(stored.at("/lines/0/tool"), stored.at("/lines/0/quantity")))
                    .containsExactly(tools.get(i % 6), "" + (i + 1));
            assertThat(api.get("/api/rental/audit?resource=rentals&key=" + stored.at("/number"))
                            .items("user"))
                    .containsExactly(USERS.get(i % 3));
        }
        String transactions = "select count(distinct xmin::text) from rental.rentals where member = '" + member + "'";
        assertThat(Integer.parseInt(sql.run(transactions))).isLessThan(90);
    }
}
