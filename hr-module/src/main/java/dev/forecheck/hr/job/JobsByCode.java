package dev.forecheck.hr.job;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.SuggestingEntityLookup;
import jakarta.inject.Singleton;

@Singleton
public class JobsByCode extends SuggestingEntityLookup<Job> {
    JobsByCode(Contexts contexts) {
        super(contexts, Job.class);
    }
}
