package dev.forecheck.hr.employee;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.EntityLookup;
import jakarta.inject.Singleton;

@Singleton
public class EmployeesByNumber extends EntityLookup<String, Employee> {
    EmployeesByNumber(Contexts contexts) {
        super(contexts, Employee.class);
    }
}
