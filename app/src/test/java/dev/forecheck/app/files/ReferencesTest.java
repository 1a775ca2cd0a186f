package dev.forecheck.app.files;

import static dev.forecheck.app.files.Transfer.counts;
import static dev.forecheck.app.files.Transfer.errors;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class ReferencesTest extends FilesTest {
    private static final String STAFF = "number,manager,firstName,lastName,hireDate\n";

    @Test
    void aManagerMayStandOnALaterRow() {
        send("hr/employees", STAFF + "~a,~B,A,A,2020-01-01\n~b,NULL,B,B,2020-01-01\n")
                .expect(200);

        assertThat(get("hr/employees/~a").at("/manager")).isEqualTo(own + "b");
    }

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
    void whatDependsOnARejectedRowNamesIt() {
        Answer report = send(
                        "hr/employees?onError=skip",
                        STAFF + "~1,~2,A,A,2020-01-01\n~2,~3,B,B,2020-01-01\n~3,,C,,2020-01-01\n~4,,D,D,2020-01-01\n")
                .expect(200);

        assertThat(errors(report))
                .containsExactly(
                        "file:2 manager manager not_found",
                        "file:3 manager manager not_found",
                        "file:4 lastName lastName required");
        assertThat(report.at("/errors/1/detail")).contains("row 4");
        assertThat(stored("hr.employees")).isOne();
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

    @ParameterizedTest
    @CsvSource({"insert, 1", "insert, 5100", "upsert, 1", "upsert, 5100"})
    void aRepeatedKeyNamesItsFirstRow(String mode, int rows) {
        Answer report = files().send(
                        "sales/customers?mode=" + mode,
                        Transfer.customers(own, rows) + own.toLowerCase(Locale.ROOT) + "0,Again,DE\n");

        assertThat(errors(report)).containsExactly("file:" + (rows + 2) + " code code duplicate");
        assertThat(report.at("/errors/0/detail")).contains("row 2");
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
