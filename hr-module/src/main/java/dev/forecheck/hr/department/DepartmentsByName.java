package dev.forecheck.hr.department;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.EntityLookup;
import dev.forecheck.validation.Key;
import jakarta.inject.Singleton;

/**
 * Finds departments by name and parent. The platform also uses this bean for rules that search {@link Department} in
 * the same way without naming a lookup class, so its name appears in their message keys and metric labels.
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
