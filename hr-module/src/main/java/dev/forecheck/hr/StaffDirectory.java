package dev.forecheck.hr;

import dev.forecheck.hr.employee.EmployeesByNumber;
import dev.forecheck.platform.resource.Today;
import dev.forecheck.validation.Keys;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Tells other contexts whether a number belongs to an employee, and whether that employee works here today. This is the
 * only API that HR offers to other contexts.
 */
@Singleton
public class StaffDirectory {
    public static final String ROUTE = "/api/hr/employees";

    private final EmployeesByNumber employees;

    /**
     * Describes an employee's status today.
     *
     * @param employed whether the employee has not left, which is false from the end date on
     * @param started whether the hire date has been reached
     */
    public record StaffMember(String number, boolean employed, boolean started) {
        public StaffMember(String number, boolean employed) {
            this(number, employed, true);
        }
    }

    StaffDirectory(EmployeesByNumber employees) {
        this.employees = employees;
    }

    /**
     * Finds employees by number. The numbers must be normalised with {@link Keys#fold}, and the keys of the result are
     * in the same form.
     */
    public Uni<Map<String, StaffMember>> find(Set<String> numbers) {
        LocalDate today = Today.date();
        return employees
                .load(numbers)
                .map(found -> found.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey,
                                entry -> new StaffMember(
                                        entry.getValue().number,
                                        !entry.getValue().hasLeftBy(today),
                                        !entry.getValue().hireDate.isAfter(today)))));
    }
}
