package dev.forecheck.hr.department;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.EntityLookup;
import dev.forecheck.validation.Key;
import jakarta.inject.Singleton;

/**
 * Answers the rules on {@link Department} that it matches, and names them in messages and metrics.
 *
 * @deprecated Write {@code entity = Department.class} in an annotation.
 */
@Deprecated
@Singleton
public class DepartmentsByName extends EntityLookup<Key, Department> {
    DepartmentsByName(Contexts contexts) {
        super(contexts, Department.class, "name", "parent");
    }
}
