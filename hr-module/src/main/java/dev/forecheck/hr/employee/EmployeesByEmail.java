package dev.forecheck.hr.employee;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.EntityLookup;
import jakarta.inject.Singleton;

@Singleton
public class EmployeesByEmail extends EntityLookup<String, Employee> {
    EmployeesByEmail(Contexts contexts) {
        super(contexts, Employee.class, "email");
    }
}
