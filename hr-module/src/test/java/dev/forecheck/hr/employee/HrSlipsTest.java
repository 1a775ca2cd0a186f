package dev.forecheck.hr.employee;

import static dev.forecheck.hr.Given.DEPARTMENTS;
import static dev.forecheck.hr.Given.EMPLOYEES;
import static dev.forecheck.hr.Given.JOBS;
import static dev.forecheck.hr.Given.LEAVE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.hr.Given;
import dev.forecheck.hr.HrTest;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.Json;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class HrSlipsTest extends HrTest {
    private static final LocalDate TODAY = LocalDate.now();

    @Test
    void datesThatCannotBeAreRefusedAndUnlikelyOnesWarn() {
        hire("birthDate: '%s'", TODAY.plusDays(1)).refused("/birthDate range");
        hire("birthDate: '0078-02-02'").refused("/birthDate range");
        hire("endDate: '9999-12-30'").refused("/endDate range");
        hire("hireDate: '9999-12-31'").refused("/hireDate range");
        hire("endDate: '9999-12-31'").warned();
        hire("hireDate: '%s'", TODAY.plusMonths(13)).warned("/hireDate implausible");
        hire("birthDate: '2006-01-02'").warned("/hireDate implausible");
        hire("birthDate: '2006-01-01'").warned();
        api.post(Given.HOLIDAYS, "{date: '0026-01-01', name: 'A'}").refused("/date range");
        api.post(LEAVE, Given.leaveOf(given.employee(""), "SICK", "0026-01-05", "2026-01-06"))
                .refused("/from range");
    }

    @Test
    void theSameNameAndBirthDateNamesTheOther() {
        String name = key();
        String first = given.employee("lastName: '%s', birthDate: '1980-02-29'", name);

        assertThat(hire("lastName: '%s', birthDate: '1980-02-29'", name.toLowerCase())
                        .warned("/lastName possible_duplicate")
                        .at("/warnings/0/params/key"))
                .isEqualTo(first);
        hire("lastName: '%s', birthDate: '1980-02-28'", name).warned();
    }

    @Test
    void aManagersLastDayIsAWarningUntilItHasCome() {
        String manager = given.employee("endDate: '%s'", TODAY.plusYears(3));
        hire("manager: '%s'", manager).warned("/manager inactive");

        api.patch(EMPLOYEES + "/" + manager, "{endDate: '%s'}", TODAY.plusMonths(6))
                .warned("/endDate in_use");
        api.patch(EMPLOYEES + "/" + manager, "{endDate: '%s'}", TODAY).refused("/endDate in_use");
    }

    @Test
    void aManagerWhoIsYetToStartWarns() {
        String coming = given.employee("hireDate: '%s'", TODAY.plusMonths(11));

        hire("manager: '%s'", coming).warned("/manager inactive");
        hire("manager: '%s', hireDate: '%s'", coming, TODAY.plusMonths(11)).warned();
        api.patch(DEPARTMENTS + "/" + given.department(""), "{manager: '%s'}", coming)
                .warned("/manager inactive");
    }

    @Test
    void aLeaverWhoManagesADepartmentWarnsAndIsFoundAfterwards() {
        String manager = given.employee("");
        String department = given.department("manager: '%s'", manager);

        assertThat(api.delete(EMPLOYEES + "/" + manager + "?dryRun=true")
                        .warned("/endDate in_use")
                        .at("/warnings/0/detail"))
                .contains(department);
        api.delete(EMPLOYEES + "/" + manager).expect(204);

        assertThat(api.get("/api/hr/findings?code=inactive&limit=1000").items("key"))
                .contains(department);
    }

    @Test
    void aBandNarrowedBelowPresentSalariesWarns() {
        String job = api.create(JOBS, Json.object("{code: '%s', title: 'Cook'}", key()), "");
        String cook = given.employee("job: '%s', salary: 52000", job);
        given.employee("job: '%s', salary: 90000, endDate: '2021-01-01'", job);

        api.patch(EMPLOYEES + "/" + cook + "?dryRun=true", "{salary: 52}").warned("/salary implausible");
        api.patch(JOBS + "/" + job, "{maxSalary: 52000}").warned();
        assertThat(api.patch(JOBS + "/" + job, "{maxSalary: 50000}")
                        .warned("/maxSalary salary_band")
                        .at("/warnings/0/params/keys/0"))
                .isEqualTo(cook);
        assertThat(api.get("/api/hr/findings?resource=employees&key=" + cook).items("code"))
                .containsExactly("salary_band");
    }

    @Test
    void aRehireKeepsTheLeaveOfTheEarlierEmployment() {
        String number = given.employee("endDate: '2021-12-31'");
        String route = EMPLOYEES + "/" + number;
        String leave = api.post(LEAVE, Given.leaveOf(number, "ANNUAL", "2021-03-01", "2021-03-05"))
                .header("Location");

        api.patch(route, "{hireDate: '2021-03-03'}").refused("/hireDate date_order");
        api.patch(route, "{hireDate: '2025-01-01', endDate: null}").warned();

        api.patch(route, "{title: 'Back'}").warned();
        assertThat(api.get("/api/hr/findings?resource=leave-requests&key="
                                + api.get(leave).at("/id"))
                        .items("code"))
                .isEmpty();
        api.post(leave + "/approve").expect(200);
        assertThat(Stream.of(2019, 2021, 2024, 2025)
                        .map(year ->
                                api.get(route + "/leave-balance?year=" + year).at("/remaining")))
                .containsExactly("0", "20", "0", "25");
    }

    @Test
    void leaveWithoutAWorkingDayWarns() {
        api.post(LEAVE, Given.leaveOf(given.employee(""), "ANNUAL", "2021-03-06", "2021-03-07"))
                .warned("/to implausible");
    }

    @Test
    void approvedLeaveIsShortenedOrCorrectedAndTheBalanceFollows() {
        String number = given.employee("annualLeaveDays: 6");
        Supplier<String> used = () ->
                api.get(EMPLOYEES + "/" + number + "/leave-balance?year=2021").at("/used");
        Answer asked = api.post(LEAVE, Given.leaveOf(number, "ANNUAL", "2021-03-01", "2021-03-05"));
        String leave = asked.header("Location");
        api.post(leave + "/shorten", "{to: '2021-03-02'}").refused(409, "/status invalid_transition");
        api.post(leave + "/approve").expect(200);

        api.post(leave + "/shorten").refused("/to required");
        api.post(leave + "/shorten", "{to: '2021-03-08'}").refused("/to range");
        api.post(leave + "/shorten", "{to: '2021-02-28'}").refused("/to date_order");
        assertThat(api.as("hr-edit")
                        .post(leave + "/shorten", "{to: '2021-03-02'}")
                        .expect(200)
                        .at("/status"))
                .isEqualTo("APPROVED");
        assertThat(used.get()).isEqualTo("2");

        api.patch(leave + "?history=true", "{status: 'CANCELLED'}").expect(200);
        String other = api.post(LEAVE, Given.leaveOf(number, "ANNUAL", "2021-04-12", "2021-04-16"))
                .expect(201)
                .header("Location");
        api.patch(leave + "?history=true", "{status: 'APPROVED'}").refused("/to leave_balance");
        api.post(other + "/approve").expect(200);
        api.delete(other + "?history=true").expect(204);
        assertThat(used.get()).isEqualTo("0");
        assertThat(api.get("/api/hr/audit?key=" + asked.at("/id")).items("action"))
                .containsExactly("correct", "shorten", "approve", "create");
    }

    private Answer hire(String fields, Object... values) {
        return api.post(
                EMPLOYEES,
                Json.object("{number: '%1$s', firstName: 'A', lastName: '%1$s', hireDate: '2020-01-01'}", key())
                        .setAll(Json.object("{" + fields + "}", values)));
    }
}
