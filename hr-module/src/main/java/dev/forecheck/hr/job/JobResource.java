package dev.forecheck.hr.job;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.resource.Resource;
import jakarta.inject.Singleton;

@Singleton
class JobResource extends Resource<Job, JobInput> {
    JobResource(Contexts contexts) {
        super(contexts, "jobs", Job.class, JobInput.class);
    }
}
