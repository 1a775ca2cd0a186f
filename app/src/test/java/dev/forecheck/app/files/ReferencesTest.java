package dev.forecheck.app.files;

import static dev.forecheck.testing.Transfer.counts;
import static dev.forecheck.testing.Transfer.errors;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ReferencesTest extends FilesTest {
    private static final String STAFF = "number,manager,firstName,lastName,hireDate\n";

    @Test
    void anUpsertMayTurnAHierarchyAroundButNotCloseIt() {
        send("hr/employees", STAFF + "~1,,A,A,2020-01-01\n~2,~1,B,B,2020-01-01\n")
                .expect(200);

        assertThat(errors(send("hr/employees?mode=upsert", "number,manager\n~1,~2\n")))
                .containsExactly("file:2 manager manager cycle");
        assertThat(counts(send("hr/employees?mode=upsert", "number,manager\n~1,~2\n~2,\n")
                        .expect(200)))
                .isEqualTo("updated 2");
    }

    @Test
    void leaveCountsTheEarlierRowsOfTheFile() {
        String employee = given.employee("annualLeaveDays: 6");
        String leave =
                "employee,type,from,to\n@,ANNUAL,2031-03-03,2031-03-07\n@,sick,2031-03-07,2031-03-07\n@,ANNUAL,2031-03-10,2031-03-11\n";

        assertThat(send("hr/leave-requests", leave.replace("@", employee))
                        .json()
                        .get("errors")
                        .valueStream()
                        .map(error -> error.get("row") + " " + error.get("code").asText()))
                .containsExactly("3 overlap", "4 leave_balance");
    }
}
