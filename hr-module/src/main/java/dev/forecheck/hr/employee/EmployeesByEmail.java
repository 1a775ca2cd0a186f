package dev.forecheck.hr.employee;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.EntityLookup;
import jakarta.inject.Singleton;

/**
 * Finds employees by e-mail address. The platform also uses this bean for rules that search {@link Employee} in the
 * same way without naming a lookup class, so its name appears in their message keys and metric labels.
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
