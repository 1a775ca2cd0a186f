package dev.forecheck.hr;

import static dev.forecheck.hr.Given.EMPLOYEES;
import static dev.forecheck.hr.Given.LEAVE;
import static dev.forecheck.hr.Given.leaveOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class HrUndoTest extends HrTest {

    @Test
    void removesImportedEmployeesUnlessOneHasLeaveOrReportsSince() {
        String boss = key();
        String report = key();
        String stored = given.employee("");
        String id = imported("employees?mode=upsert", """
                number,firstName,lastName,hireDate,manager
                %s,A,B,2020-01-01,%s
                %s,C,D,2020-01-01,%2$s
                %2$s,E,F,2020-01-01,
                """.formatted(stored, boss, report));
        String leave = api.post(LEAVE, leaveOf(report, "SICK", "2024-03-04", "2024-03-04"))
                .expect(201)
                .header("Location");
        String later = given.employee("manager: '%s'", boss);

        assertThat(undo(id).refused(409, " in_use", " in_use").json().findValuesAsText("key"))
                .containsExactlyInAnyOrder(boss, report);

        api.delete(leave).expect(204);
        api.patch(EMPLOYEES + "/" + later, "{manager: null}").expect(200);
        undo(id).expect(200);
        api.get(EMPLOYEES + "/" + boss).expect(404);
        api.get(EMPLOYEES + "/" + report).expect(404);
        assertThat(api.get(EMPLOYEES + "/" + stored).at("/manager")).isNull();
    }

    @Test
    void undoneHolidaysCountAsLeaveAgainIfTheAllowanceOfEachYearHasRoom() {
        String employee = given.employee("annualLeaveDays: 5");
        String leave = api.post(LEAVE, leaveOf(employee, "ANNUAL", "2142-03-05", "2142-03-09"))
                .expect(201)
                .header("Location");
        String id = imported("holidays", "date,name\n2141-03-07,A\n2142-03-07,B\n2143-03-07,C\n");
        assertThat(api.get(leave).at("/days")).isEqualTo("4");
        String extra = api.post(LEAVE, leaveOf(employee, "ANNUAL", "2142-03-12", "2142-03-12"))
                .expect(201)
                .header("Location");

        undo(id).refused(409, " in_use");

        api.delete(extra).expect(204);
        undo(id).expect(200);
        assertThat(api.get(leave).at("/days")).isEqualTo("5");
    }

    private String imported(String resource, String file) {
        return api.send("POST", "/api/hr/imports/" + resource, file).expect(200).at("/id");
    }

    private Answer undo(String id) {
        return api.post("/api/hr/imports/" + id + "/undo");
    }
}
