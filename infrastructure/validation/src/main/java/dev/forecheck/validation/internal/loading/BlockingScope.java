package dev.forecheck.validation.internal.loading;

import dev.forecheck.validation.BlockingLookup;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A bean of the Quarkus extension that prepares Hibernate ORM for a blocking lookup, on the thread that runs the
 * lookup.
 */
public interface BlockingScope {
    /** This scope calls the lookup directly, for an application without Hibernate ORM. */
    BlockingScope NONE = new BlockingScope() {
        @Override
        public <K, V> Map<K, V> load(BlockingLookup<K, V> lookup, Set<K> keys, List<Object> validated) {
            return lookup.loadBlocking(keys);
        }
    };

    /**
     * Calls a blocking lookup on the current thread, with a session available.
     *
     * @param validated the entities being validated, whose changes the lookup must not flush
     */
    <K, V> Map<K, V> load(BlockingLookup<K, V> lookup, Set<K> keys, List<Object> validated);
}
