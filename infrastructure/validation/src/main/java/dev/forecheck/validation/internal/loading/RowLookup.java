package dev.forecheck.validation.internal.loading;

import dev.forecheck.validation.BlockingLookup;
import dev.forecheck.validation.Lookup;
import dev.forecheck.validation.internal.model.EntityField;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The lookup behind a rule on an entity. Its keys are {@link CandidateRow}s. It answers them with a {@link RowMatch}
 * or, for {@code @Replaces}, with the entity.
 */
public interface RowLookup extends Lookup<Object, Object> {

    /** The fields that the rule's {@code where} reads, if the lookup can tell from them whether a candidate meets it. */
    default List<EntityField> conditionFields() {
        return List.of();
    }

    /**
     * The lookup to call instead, through Hibernate ORM. Null if the entity is to be queried without blocking.
     *
     * @param callerWaits whether the caller is on a thread that may block, and so may have a transaction to join
     */
    default @Nullable BlockingLookup<Object, Object> blockingAlternative(boolean callerWaits) {
        return null;
    }
}
