package dev.forecheck.hr.department;

import dev.forecheck.hr.employee.Employee;
import dev.forecheck.platform.resource.Edits;
import dev.forecheck.platform.resource.Today;
import dev.forecheck.platform.resource.Write;
import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.Found;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Lookups;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/**
 * Refuses to make an employee who has left the manager of a department, and warns if the employee has not started yet.
 * An update that keeps the stored manager passes.
 */
@Singleton
public class ActiveManagerRule implements AsyncValidator<DepartmentInput, Found<String, Employee>> {

    @Override
    public Uni<Found<String, Employee>> preload(List<DepartmentInput> departments, Lookups lookups) {
        return lookups.loadEntities(Employee.class, departments, DepartmentInput::manager);
    }

    @Override
    public void check(DepartmentInput department, Found<String, Employee> employees, Violations violations) {
        Employee manager = employees.get(department.manager());
        if (manager == null
                || Edits.former(violations, DepartmentInput.class)
                        .filter(old -> Keys.same(old.manager(), manager.number))
                        .isPresent()) {
            return;
        }
        if (manager.hasLeftBy(Today.date())) {
            violations.add(
                    Write.forgivenInHistory(
                            Violation.error("inactive").variant("left").param("value", manager.number), violations),
                    "manager");
        } else if (manager.hireDate.isAfter(Today.date())) {
            violations.add(
                    Violation.warning("inactive")
                            .variant("notYet")
                            .param("value", manager.number)
                            .param("hireDate", manager.hireDate),
                    "manager");
        }
    }
}
