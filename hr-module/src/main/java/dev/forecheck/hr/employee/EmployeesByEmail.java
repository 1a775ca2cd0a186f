package dev.forecheck.hr.employee;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.EntityLookup;
import jakarta.inject.Singleton;

/**
 * Answers the rules on {@link Employee} that it matches, and names them in messages and metrics.
 *
 * @deprecated Write {@code entity = Employee.class} in an annotation.
 */
@Deprecated
@Singleton
public class EmployeesByEmail extends EntityLookup<String, Employee> {
    EmployeesByEmail(Contexts contexts) {
        super(contexts, Employee.class, "email");
    }
}
