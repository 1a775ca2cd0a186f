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

/** HR's whole public API to other contexts: whether a number is an employee's, and whether they work here today. */
@Singleton
public class StaffDirectory {
    public static final String ROUTE = "/api/hr/employees";

    private final EmployeesByNumber employees;

    /** @param employed false from the end date on */
    public record StaffMember(String number, boolean employed, boolean started) {
        public StaffMember(String number, boolean employed) {
            this(number, employed, true);
        }
    }

    StaffDirectory(EmployeesByNumber employees) {
        this.employees = employees;
    }

    /** Takes and answers by numbers that are {@link Keys#fold folded}. */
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
