package dev.forecheck.validation.internal.loading;

import dev.forecheck.validation.internal.rules.EntityKey;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A bean of the Quarkus extension that supplies the lookups for rules on entities. */
public interface EntityLookups {
    String NO_HIBERNATE_MESSAGE =
            "a rule on an entity needs Hibernate ORM or Hibernate Reactive; add one, or name a lookup class";

    RowLookup of(EntityKey key);

    /** Returns the reason why entities cannot be looked up by this key, or nothing if they can. */
    Optional<String> whyUnsupported(EntityKey key);

    /**
     * Runs the lookups, and keeps the open sessions from flushing meanwhile if that would write a change to the
     * validated entities.
     */
    default Uni<Void> withoutFlushing(List<Object> validated, Supplier<Uni<Void>> lookups) {
        return lookups.get();
    }

    /**
     * Returns, for entities that validation has loaded, the instances to which an entity of the caller's session can
     * refer.
     *
     * @param cascaded whether the referring entity cascades its persistence to them
     */
    default List<?> attach(Class<?> type, List<Object> loaded, boolean cascaded) {
        return loaded;
    }
}
