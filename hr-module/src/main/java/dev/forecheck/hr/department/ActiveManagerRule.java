package dev.forecheck.hr.department;

import dev.forecheck.hr.employee.Employee;
import dev.forecheck.hr.employee.EmployeesByNumber;
import dev.forecheck.platform.resource.Today;
import dev.forecheck.platform.resource.Write;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.LocalValidator;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import jakarta.inject.Singleton;

/** Someone who has left cannot be made a department's manager. The reference has already loaded them. */
@Singleton
public class ActiveManagerRule implements LocalValidator<DepartmentInput> {
    @Override
    public void check(DepartmentInput department, Violations violations) {

        boolean kept = violations
                .stored(DepartmentInput.class)
                .filter(stored -> Keys.same(stored.manager(), department.manager()))
                .isPresent();
        Employee manager =
                kept ? null : violations.found(EmployeesByNumber.class).get(department.manager());
        if (manager != null && manager.hasLeftBy(Today.date())) {
            violations.add(
                    Write.forgivenInHistory(
                            Violation.error("inactive").variant("left").param("value", manager.number), violations),
                    "manager");
        }
    }
}
