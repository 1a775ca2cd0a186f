package dev.forecheck.validation.internal.loading;

import dev.forecheck.validation.internal.model.EntityKey;
import java.util.Optional;

/** A bean of the extension that queries entities. */
public interface EntityLookups {
    String MISSING = "a rule on an entity needs Hibernate Reactive; add it, or name a lookup class";

    RowLookup of(EntityKey key);

    /** Why this key cannot be looked up, if it cannot. */
    Optional<String> objection(EntityKey key);
}
