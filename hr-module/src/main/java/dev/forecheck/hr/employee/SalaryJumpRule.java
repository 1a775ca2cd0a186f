package dev.forecheck.hr.employee;

import dev.forecheck.validation.LocalValidator;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * Warns when a salary rises or falls by a factor of 100 or more. That is probably a typo or a misread thousands
 * separator, as when 52.000 is read as 52.
 */
@Singleton
class SalaryJumpRule implements LocalValidator<EmployeeInput> {
    @Override
    public void check(EmployeeInput employee, Violations violations) {
        BigDecimal salary = employee.salary();
        violations
                .stored(EmployeeInput.class)
                .map(EmployeeInput::salary)
                .filter(old -> salary != null
                        && salary.signum() > 0
                        && old.signum() > 0
                        && old.max(salary).compareTo(old.min(salary).movePointRight(2)) >= 0)
                .ifPresent(old -> violations.add(
                        Violation.warning("implausible")
                                .variant("salary")
                                .param("salary", old.setScale(2, RoundingMode.UNNECESSARY)),
                        "salary"));
    }
}
