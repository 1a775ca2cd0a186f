package dev.forecheck.hr.employee;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.EntityLookup;
import jakarta.inject.Singleton;

/**
 * Finds employees by number, for code outside a rule. The platform also uses this bean for rules that refer to an
 * employee with {@code entity = Employee.class}. It does not suggest similar numbers for an unknown one.
 */
@Singleton
public class EmployeesByNumber extends EntityLookup<String, Employee> {
    EmployeesByNumber(Contexts contexts) {
        super(contexts, Employee.class);
    }
}
