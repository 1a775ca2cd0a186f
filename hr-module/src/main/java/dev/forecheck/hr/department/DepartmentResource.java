package dev.forecheck.hr.department;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.resource.NarrowLocks;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.validation.Keys;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Singleton
class DepartmentResource extends Resource<Department, DepartmentInput> implements NarrowLocks<Department> {
    DepartmentResource(Contexts contexts) {
        super(contexts, "departments", Department.class, DepartmentInput.class);
    }

    @Override
    protected Optional<String> lock() {
        return Optional.of("departments");
    }

    /**
     * Takes the lock {@code parents} exclusively to move a department under another parent, and in shared mode to
     * create one under a parent. Without it, a move and a concurrent write could each pass validation and together form
     * a cycle.
     */
    @Override
    public Stream<Lock> locks(JsonNode department, @Nullable Department stored) {
        return Stream.ofNullable(department.path("parent").textValue())
                .filter(parent -> stored == null || !Keys.same(parent, stored.parent))
                .map(parent -> new Lock("parents", stored == null));
    }
}
