package dev.forecheck.hr.department;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.SuggestingEntityLookup;
import jakarta.inject.Singleton;

/**
 * Finds departments by code. The platform also uses this bean for rules that search {@link Department} in the same way
 * without naming a lookup class, so its name appears in their message keys and metric labels.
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
