package dev.forecheck.hr.employee;

import dev.forecheck.platform.resource.DateOrder;
import dev.forecheck.validation.LocalValidator;
import dev.forecheck.validation.Violations;
import jakarta.inject.Singleton;

@Singleton
public class EmployeeDatesRule implements LocalValidator<EmployeeInput> {

    @Override
    public void check(EmployeeInput employee, Violations violations) {
        DateOrder.require(employee.birthDate(), "birthDate", employee.hireDate(), "hireDate", violations);
        DateOrder.require(employee.hireDate(), "hireDate", employee.endDate(), "endDate", violations);
    }
}
