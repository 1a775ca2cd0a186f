package dev.forecheck.hr.department;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.SuggestingEntityLookup;
import jakarta.inject.Singleton;

/**
 * Answers the rules on {@link Department} that it matches, and names them in messages and metrics.
 *
 * @deprecated Write {@code entity = Department.class} in an annotation, or call {@code loadEntities} in a validator.
 */
@Deprecated
@Singleton
public class DepartmentsByCode extends SuggestingEntityLookup<Department> {
    DepartmentsByCode(Contexts contexts) {
        super(contexts, Department.class);
    }
}
