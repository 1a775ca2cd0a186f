package dev.forecheck.validation.internal.loading;

import dev.forecheck.validation.BlockingLookup;
import dev.forecheck.validation.Lookup;
import dev.forecheck.validation.internal.model.EntityField;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The lookup behind a rule on an entity. Its keys are {@link CandidateRow}s, and it returns a {@link RowMatch} for each
 * or, for {@code @Replaces}, the entity.
 */
public interface RowLookup extends Lookup<Object, Object> {

    /**
     * Returns the fields that the rule's {@code where} reads, provided that the lookup can tell from them whether a
     * candidate row meets it.
     */
    default List<EntityField> conditionFields() {
        return List.of();
    }

    /**
     * Returns the Hibernate ORM lookup to call instead of this one, or null if the entity is to be queried without
     * blocking.
     *
     * @param callerWaits whether the caller is on a thread that may block, and so may have a transaction to join
     */
    default @Nullable BlockingLookup<Object, Object> blockingAlternative(boolean callerWaits) {
        return null;
    }
}
