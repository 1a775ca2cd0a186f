package dev.forecheck.validation.internal.loading;

import dev.forecheck.validation.internal.rules.EntityKey;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A bean of the extension that queries entities. */
public interface EntityLookups {
    String NO_HIBERNATE_MESSAGE =
            "a rule on an entity needs Hibernate ORM or Hibernate Reactive; add one, or name a lookup class";

    RowLookup of(EntityKey key);

    /** Why this key cannot be looked up, if it cannot. */
    Optional<String> whyUnsupported(EntityKey key);

    /** Keeps the open sessions from flushing while the lookups run, if that would write a change to these entities. */
    default Uni<Void> withoutFlushing(List<Object> validated, Supplier<Uni<Void>> lookups) {
        return lookups.get();
    }

    /**
     * Gives, for entities that validation has loaded, the instances to which an entity of the caller's session can refer.
     *
     * @param cascaded whether that entity stores them along with itself
     */
    default List<?> attach(Class<?> type, List<Object> loaded, boolean cascaded) {
        return loaded;
    }
}
