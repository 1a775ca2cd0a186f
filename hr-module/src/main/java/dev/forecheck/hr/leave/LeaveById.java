package dev.forecheck.hr.leave;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.EntityLookup;
import jakarta.inject.Singleton;

/**
 * Answers the rules on {@link LeaveRequest} that it matches, and names them in messages and metrics.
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
