package dev.forecheck.hr.leave;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.EntityLookup;
import jakarta.inject.Singleton;

/**
 * Finds leave requests by id. The platform also uses this bean for rules that search {@link LeaveRequest} in the same
 * way without naming a lookup class, so its name appears in their message keys and metric labels.
 *
 * @deprecated Write {@code entity = LeaveRequest.class} in an annotation, or call {@code loadEntities} in a validator.
 */
@Deprecated
@Singleton
public class LeaveById extends EntityLookup<String, LeaveRequest> {
    LeaveById(Contexts contexts) {
        super(contexts, LeaveRequest.class);
    }
}
