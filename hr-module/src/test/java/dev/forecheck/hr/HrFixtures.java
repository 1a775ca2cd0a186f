package dev.forecheck.hr;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.hr.employee.Employee;
import dev.forecheck.hr.employee.EmployeeInput;
import dev.forecheck.hr.job.JobInput;
import dev.forecheck.platform.access.Caller;
import dev.forecheck.platform.resource.Today;
import dev.forecheck.platform.resource.Write;
import dev.forecheck.testing.Json;
import dev.forecheck.validation.Candidate;
import dev.forecheck.validation.ValidationKit;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Builds valid inputs and entities for the unit tests of HR's rules. A test gives, as JSON, only the fields that matter. */
public final class HrFixtures {
    public static final Caller MANAGER = new Caller("manager", "manager", Set.of(), null);
    public static final Write HISTORY = Write.by(MANAGER, true);
    public static final LocalDate HIRED = LocalDate.of(2020, 1, 1);

    private static final ObjectMapper JSON =
            JsonMapper.builder().findAndAddModules().build();

    private HrFixtures() {}

    /** Returns the date this many days from today. */
    public static LocalDate day(int offset) {
        return Today.date().plusDays(offset);
    }

    public static <I> Candidate<I> update(I stored, I input) {
        return Candidate.of(input).replacing(stored);
    }

    public static EmployeeInput employee(String fields, Object... values) {
        ObjectNode ann = Json.object(
                "{number: 'ANN', firstName: 'Ann', lastName: 'Lee', hireDate: '%s', annualLeaveDays: 25}", HIRED);
        return JSON.convertValue(ann.setAll(Json.object(fields, values)), EmployeeInput.class);
    }

    public static JobInput job(String minSalary, String maxSalary) {
        return JSON.convertValue(
                Json.object("{code: 'DEV', title: 'Developer', minSalary: %s, maxSalary: %s}", minSalary, maxSalary),
                JobInput.class);
    }

    public static Employee storedEmployee(String number) {
        Employee employee = new Employee();
        employee.number = number;
        employee.hireDate = HIRED;
        return employee;
    }

    /** Returns the text of each error and warning in English, for assertions on a message's variant and parameters. */
    public static List<String> messages(ValidationKit kit, Candidate<?> input) {
        return kit.run(List.of(input)).stream()
                .flatMap(report -> Stream.concat(report.errors().stream(), report.warnings().stream()))
                .map(found -> found.detail(Locale.ENGLISH))
                .toList();
    }
}
