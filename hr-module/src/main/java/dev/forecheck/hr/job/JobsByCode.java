package dev.forecheck.hr.job;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.SuggestingEntityLookup;
import jakarta.inject.Singleton;

/**
 * Finds jobs by code. The platform also uses this bean for rules that search {@link Job} in the same way without naming
 * a lookup class, so its name appears in their message keys and metric labels.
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
