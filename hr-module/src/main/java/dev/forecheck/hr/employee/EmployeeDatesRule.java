package dev.forecheck.hr.employee;

import dev.forecheck.platform.resource.DateOrder;
import dev.forecheck.platform.resource.Edits;
import dev.forecheck.platform.resource.Today;
import dev.forecheck.validation.LocalValidator;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.Period;
import java.util.Arrays;

/**
 * Refuses a birth date in the future, and birth, hire and end dates that are out of order. A hire date more than a year
 * ahead and an implausible age at hiring give warnings, since they are probably typos.
 */
@Singleton
public class EmployeeDatesRule implements LocalValidator<EmployeeInput> {

    private static final int MIN_PLAUSIBLE_AGE = 14;
    private static final int MAX_PLAUSIBLE_AGE = 100;

    @Override
    public void check(EmployeeInput employee, Violations violations) {
        LocalDate born = employee.birthDate();
        LocalDate hired = employee.hireDate();
        if (born != null && born.isAfter(Today.date()) && Edits.touch(violations, employee, EmployeeInput::birthDate)) {
            violations.fail(Violation.error("range").variant("PastOrPresent").param("max", Today.date()), "birthDate");
        }
        DateOrder.require(born, "birthDate", hired, "hireDate", violations);
        DateOrder.require(hired, "hireDate", employee.endDate(), "endDate", violations);
        if (Edits.touch(violations, employee, EmployeeInput::hireDate)) {
            DateOrder.doubtFarAhead(hired, "hireDate", violations);
        }
        if (born != null
                && hired != null
                && !hired.isBefore(born)
                && !violations.failed("birthDate")
                && !violations.failed("hireDate")
                && Edits.touch(violations, employee, any -> Arrays.asList(any.birthDate(), any.hireDate()))) {
            int age = Period.between(born, hired).getYears();
            if (age < MIN_PLAUSIBLE_AGE || age > MAX_PLAUSIBLE_AGE) {
                violations.add(Violation.warning("implausible").variant("age").param("age", age), "hireDate");
            }
        }
    }
}
