package dev.forecheck.app.files;

import static dev.forecheck.testing.Transfer.counts;
import static dev.forecheck.testing.Transfer.errors;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ReferencesTest extends FilesTest {
    private static final String STAFF = "number,manager,firstName,lastName,hireDate\n";

    @Test
    void aChainAcrossChunksResolvesBackwards() {
        String chain = IntStream.range(0, 5200)
                .mapToObj(i -> "~" + i + ",~" + i + "," + (i == 5199 ? "" : "~" + (i + 1)) + "\n")
                .collect(Collectors.joining());

        assertThat(counts(send("hr/departments?dryRun=true", "code,name,parent\n" + chain)
                        .expect(200)))
                .isEqualTo("created 5200");
    }

    @Test
    void cyclesAreFound() {
        Answer report = send(
                "hr/employees",
                STAFF + "~0,~1,A,A,2020-01-01\n~1,~2,A,A,2020-01-01\n~2,~1,B,B,2020-01-01\n~3,~3,C,C,2020-01-01\n");

        assertThat(errors(report))
                .containsExactly(
                        "file:2 manager manager not_found",
                        "file:3 manager manager cycle",
                        "file:4 manager manager cycle",
                        "file:5 manager manager cycle");
    }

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
    void anEndDateIn9999IsNoEnd() {
        String staff =
                "number,manager,firstName,lastName,hireDate,endDate\n~1,,A,A,2020-01-01,9999-12-31\n~2,~1,B,B,2020-01-01,\n";

        assertThat(send("hr/employees", staff).expect(200).at("/warningCount")).isEqualTo("0");
        api.patch(file("/api/hr/employees/~1"), "{endDate: null}").warned();
        api.patch(file("/api/hr/employees/~1"), "{endDate: '9999-12-31'}").warned();
        api.patch(file("/api/hr/employees/~1"), "{endDate: '2150-12-31'}").warned("/endDate in_use");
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
