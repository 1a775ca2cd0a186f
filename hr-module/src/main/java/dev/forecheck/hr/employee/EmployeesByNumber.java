package dev.forecheck.hr.employee;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.EntityLookup;
import jakarta.inject.Singleton;

/** Finds employees for code outside a rule. It also answers {@code entity = Employee.class}, and makes no suggestions. */
@Singleton
public class EmployeesByNumber extends EntityLookup<String, Employee> {
    EmployeesByNumber(Contexts contexts) {
        super(contexts, Employee.class);
    }
}
