package dev.forecheck.hr.department;

import dev.forecheck.hr.Hr;
import dev.forecheck.hr.employee.Employee;
import dev.forecheck.hr.employee.EmployeeInput;
import dev.forecheck.platform.storage.SqlLookup;
import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.Found;
import dev.forecheck.validation.Lookups;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Warns when an employee who manages a department is given an end date, since the department will need a new manager.
 * {@link ActiveManagerRule} checks the same relation when the department is written.
 */
@Singleton
class LeavingManagerRule implements AsyncValidator<EmployeeInput, Found<String, List<String>>> {

    @Singleton
    static class DepartmentsByManager extends SqlLookup<String, List<String>> {
        private static final String SQL = """
                select e.folded_key, d.code from hr.employees e,
                  lateral (select code, folded_key from hr.departments where manager = e.number order by folded_key limit 10) d
                where e.folded_key = any($1) order by d.folded_key
                """;

        DepartmentsByManager(Hr hr) {
            super(hr);
        }

        @Override
        public Uni<Map<String, List<String>>> load(Set<String> numbers) {
            return work().query(SQL, (Object) numbers.toArray(new String[0]))
                    .map(rows -> rows.stream()
                            .collect(Collectors.groupingBy(
                                    row -> row.getString(0),
                                    Collectors.mapping(row -> row.getString(1), Collectors.toList()))));
        }
    }

    @Override
    public Uni<Found<String, List<String>>> preload(List<EmployeeInput> employees, Lookups lookups) {
        return lookups.load(
                DepartmentsByManager.class,
                employees,
                employee -> hasNewEndDate(employee, lookups.stored(employee)) ? employee.number() : null);
    }

    @Override
    public void check(EmployeeInput employee, Found<String, List<String>> managed, Violations violations) {
        List<String> departments =
                hasNewEndDate(employee, violations.stored(EmployeeInput.class)) ? managed.get(employee.number()) : null;
        if (departments != null) {
            violations.add(
                    Violation.warning("in_use").variant("departments").param("departments", departments), "endDate");
        }
    }

    /** Returns whether an update sets or changes the day on which the employment ends. */
    private static boolean hasNewEndDate(EmployeeInput employee, Optional<EmployeeInput> stored) {
        return Employee.isRealEnd(employee.endDate())
                && stored.filter(old -> !Objects.equals(employee.endDate(), old.endDate()))
                        .isPresent();
    }
}
