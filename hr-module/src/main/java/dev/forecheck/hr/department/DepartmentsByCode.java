package dev.forecheck.hr.department;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.SuggestingEntityLookup;
import jakarta.inject.Singleton;

@Singleton
public class DepartmentsByCode extends SuggestingEntityLookup<Department> {
    DepartmentsByCode(Contexts contexts) {
        super(contexts, Department.class);
    }
}
