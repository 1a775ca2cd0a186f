package dev.forecheck.app.files;

import static dev.forecheck.app.support.Given.ORDERS;
import static dev.forecheck.testing.Transfer.findings;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

/** A number that a file or a request gives for a computed field is not stored, and is compared with the one that is. */
@QuarkusTest
class ComputedNumbersTest extends FilesTest {
    private static final String LEAVE = "/api/hr/leave-requests";

    @Test
    void aFileIsToldOfHalfDaysAndOfDaysThatAreCountedOtherwise() {
        String file = """
                employee;type;from;to;Days
                @;ANNUAL;2031-03-03;2031-03-03;0,5
                @;ANNUAL;2031-03-10;2031-03-15;6
                @;ANNUAL;2031-03-17;2031-03-18;2,0
                """.replace("@", given.employee(""));

        Answer report = send("hr/leave-requests", file).expect(200);

        assertThat(findings(report, "warnings")).containsExactly("file:2 Days days mismatch");
        assertThat(report.json().at("/warnings/0/params/rows").toString()).isEqualTo("[2,3]");
    }

    @Test
    void aRequestIsToldOfAHalfDay() {
        String leave = "{employee: '%s', type: 'ANNUAL', from: '2031-03-03', to: '2031-03-03', days: %s}";
        String employee = given.employee("");

        api.post(LEAVE + "?strict=true", leave, employee, "0.5").refused("/days mismatch");
        api.post(LEAVE + "?dryRun=true", leave, employee, "1").warned();
        api.post(LEAVE + "?dryRun=true", leave, employee, "1e999999999").warned("/days mismatch");
        assertThat(api.post(LEAVE, leave, employee, "0.5")
                        .warned("/days mismatch")
                        .at("/days"))
                .isEqualTo("1");
    }

    @Test
    void aClientMaySendBackTheNumbersThatItHasRead() {
        masterData();
        String order = "{customer: '%1$sC', lines: [{product: '%1$sP', quantity: 2, amount: %2$s}]}";
        api.post(ORDERS + "?dryRun=true", order, own, "15").warned("/lines/0/amount mismatch");
        ObjectNode stored =
                (ObjectNode) api.post(ORDERS, order, own, "20.004").warned().json();
        String route = ORDERS + "/" + stored.get("number").asText();

        ((ObjectNode) stored.at("/lines/0")).put("quantity", 3);

        api.put(route + "?strict=true", stored).expect(200);
        api.patch(route, "{total: 25}").warned("/total mismatch");
    }
}
