package dev.forecheck.hr.employee;

import static dev.forecheck.hr.Given.DEPARTMENTS;
import static dev.forecheck.hr.Given.EMPLOYEES;
import static dev.forecheck.hr.Given.JOBS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.forecheck.hr.Given;
import dev.forecheck.hr.HrTest;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class EmployeeTest extends HrTest {
    private static final String PERSON = "number: '%s', firstName: 'A', lastName: 'B', ";

    @Test
    void typeErrorsArriveWithTheOthers() {
        api.post(
                        EMPLOYEES,
                        "{" + PERSON + "salary: 'abc', hireDate: '2025-02-30', email: 'x', manager: 'nobody'}",
                        key())
                .refused("/salary type", "/hireDate format", "/email format", "/manager not_found");
    }

    @Test
    void someoneWhoHasLeftGetsNoDepartment() {
        String manager = given.employee("");
        String theirs = Given.DEPARTMENTS + "/" + given.department("manager: '%s'", manager);
        api.delete(EMPLOYEES + "/" + manager).expect(204);

        api.patch(Given.DEPARTMENTS + "/" + given.department(""), "{manager: '%s'}", manager)
                .refused("/manager inactive");
        api.patch(theirs, "{name: '%s'}", key()).expect(200);
    }

    @Test
    void theSameKeyInTwoLookupsIsNotConfused() {
        String shared = given.department("");

        api.post(EMPLOYEES, "{" + PERSON + "hireDate: '2020-01-01', department: '%s', manager: '%2$s'}", key(), shared)
                .refused("/manager not_found");
    }

    @Test
    void patchKeepsClearsOrRefuses() {
        String route = EMPLOYEES + "/" + given.employee("manager: '%s'", given.employee(""));
        String before = api.get(route).text();

        assertThat(api.patch(route, "{}").expect(200).text()).isEqualTo(before);
        assertThat(api.patch(route, "{manager: null}").expect(200).at("/manager"))
                .isNull();
        api.patch(route, "{lastName: null}").refused("/lastName required");
        api.patch(route, "{lastNme: null}").refused("/lastNme unknown_field");
        api.patch(route, "{endDate: '2019-12-31', birthDate: '2021-01-01'}")
                .refused("/endDate date_order", "/hireDate date_order");
    }

    @Test
    void noCycleFormsAtAnyDepth() {
        String top = given.employee("");
        String second = given.employee("manager: '%s'", top);
        String bottom = Stream.iterate(second, above -> given.employee("manager: '%s'", above))
                .skip(8)
                .findFirst()
                .orElseThrow();

        for (String manager : List.of(top, second, bottom.toLowerCase())) {
            api.patch(EMPLOYEES + "/" + top, "{manager: '%s'}", manager).refused("/manager cycle");
        }
        api.post(EMPLOYEES, "{" + PERSON + "hireDate: '2020-01-01', manager: '%1$s'}", key())
                .refused("/manager cycle");
        api.patch(EMPLOYEES + "/" + bottom, "{manager: '%s'}", top).expect(200);
        String parent = given.department("");
        api.patch(DEPARTMENTS + "/" + parent, "{parent: '%s'}", given.department("parent: '%s'", parent))
                .refused("/parent cycle");
    }

    @Test
    void aDepartmentsNameIsUniqueUnderItsParent() {
        String name = key();
        String top = given.department("name: '%s'", name);
        given.department("name: '%s', parent: '%s'", name, top);

        api.post(DEPARTMENTS, "{code: '%s', name: '%s'}", key(), name.toLowerCase())
                .refused("/name not_unique");
        api.post(DEPARTMENTS, "{code: '%s', name: '%s', parent: '%s'}", key(), name, top)
                .refused("/name not_unique");
        api.delete(DEPARTMENTS + "/" + top).refused(409, " in_use");
    }

    @Test
    void aManagerLeavesOnlyAfterTheirReports() {
        String manager = given.employee("");
        String report = EMPLOYEES + "/" + given.employee("manager: '%s'", manager);

        api.patch(EMPLOYEES + "/" + manager, "{endDate: '2024-01-31'}").refused("/endDate in_use");
        api.delete(EMPLOYEES + "/" + manager).refused(409, "/endDate in_use");
        api.patch(report, "{endDate: '2023-12-31'}").expect(200);
        api.patch(EMPLOYEES + "/" + manager, "{endDate: '2024-01-31'}").expect(200);
        api.patch(report, "{endDate: null}").refused("/manager inactive");
    }

    @Test
    void deletingEndsTheEmploymentToday() {
        String route = EMPLOYEES + "/" + given.employee("");

        api.delete(route).expect(204);

        assertThat(api.get(route).expect(200).at("/endDate"))
                .isEqualTo(LocalDate.now().toString());
    }

    @Test
    void aSalaryLiesInItsJobsBand() {
        String job = key();
        api.post(JOBS, "{code: '%s', title: 'Cook', minSalary: 20, maxSalary: 10}", job)
                .refused("/maxSalary range");
        api.post(JOBS, "{code: '%s', title: 'Cook', minSalary: 10, maxSalary: 20}", job)
                .expect(201);
        String route = EMPLOYEES + "/" + given.employee("job: '%s', salary: 20", job);

        api.patch(route, "{salary: 20.01}").refused("/salary salary_band");
        api.patch(JOBS + "/" + job, "{maxSalary: 15}").expect(200);
        api.patch(route, "{title: 'Chef'}").expect(200);
    }

    @Test
    void aNewRuleKeepsNobodyFromLeaving() {
        String number = given.employee("");
        String route = Given.EMPLOYEES + "/" + number;
        api.post(
                        "/api/hr/rules",
                        "{code: '%1$s', resource: 'employees', field: 'title', check: 'required', when: {field: 'number', equals: '%1$s'}}",
                        number)
                .expect(201);
        await().untilAsserted(() -> assertThat(
                        api.get("/api/hr/findings?key=" + number).items("code"))
                .containsExactly(number));

        api.delete(route).expect(204);
    }
}
