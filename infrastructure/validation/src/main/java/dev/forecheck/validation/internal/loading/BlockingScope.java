package dev.forecheck.validation.internal.loading;

import dev.forecheck.validation.BlockingLookup;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A bean of the extension that prepares Hibernate ORM for a blocking lookup, on the thread that runs it. */
public interface BlockingScope {
    /** The scope of an application without Hibernate ORM. */
    BlockingScope NONE = new BlockingScope() {
        @Override
        public <K, V> Map<K, V> load(BlockingLookup<K, V> lookup, Set<K> keys, List<Object> validated) {
            return lookup.loadBlocking(keys);
        }
    };

    /** @param validated the entities whose changes the lookup must not flush */
    <K, V> Map<K, V> load(BlockingLookup<K, V> lookup, Set<K> keys, List<Object> validated);
}
