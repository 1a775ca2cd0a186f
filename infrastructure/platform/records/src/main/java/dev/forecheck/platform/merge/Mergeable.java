package dev.forecheck.platform.merge;

import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Violation;
import java.util.List;

/**
 * Gives a {@link Resource} that implements it the route {@code POST {key}/merge}, for a record that was entered twice.
 * The records that refer to the duplicate then refer to the one that stays, which also takes over the values that it
 * lacks, and the duplicate is deleted.
 */
public interface Mergeable<E extends StoredRecord> {
    /**
     * Returns the errors and warnings about two records as a whole, before anything moves. Both are locked. The moved
     * records are validated as with {@code history=true}, so a rule that only warns in that mode must be repeated here
     * if it is to prevent a merge. An error is forgiven if the request itself has {@code history=true}.
     */
    List<Violation> checkMerge(E duplicate, E survivor);

    /** Tells whether the record that stays may take over the duplicate's value of a field that it has left empty. */
    default boolean takesOver(E survivor, String field) {
        return true;
    }
}
