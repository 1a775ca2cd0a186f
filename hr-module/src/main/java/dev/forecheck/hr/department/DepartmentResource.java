package dev.forecheck.hr.department;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.resource.Resource;
import jakarta.inject.Singleton;
import java.util.Optional;

@Singleton
class DepartmentResource extends Resource<Department, DepartmentInput> {
    DepartmentResource(Contexts contexts) {
        super(contexts, "departments", Department.class, DepartmentInput.class);
    }

    @Override
    protected Optional<String> lock() {
        return Optional.of("departments");
    }
}
