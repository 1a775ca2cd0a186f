package dev.forecheck.hr.leave;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.EntityLookup;
import jakarta.inject.Singleton;

@Singleton
public class LeaveById extends EntityLookup<String, LeaveRequest> {
    LeaveById(Contexts contexts) {
        super(contexts, LeaveRequest.class);
    }
}
