package dev.forecheck.hr.job;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.SuggestingEntityLookup;
import jakarta.inject.Singleton;

/**
 * Answers the rules on {@link Job} that it matches, and names them in messages and metrics.
 *
 * @deprecated Write {@code entity = Job.class} in an annotation, or call {@code loadEntities} in a validator.
 */
@Deprecated
@Singleton
public class JobsByCode extends SuggestingEntityLookup<Job> {
    JobsByCode(Contexts contexts) {
        super(contexts, Job.class);
    }
}
