package dev.forecheck.validation;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** What one lookup has loaded in this run. Keys may be given in any spelling that the lookup normalises. */
public interface Found<K, V> {

    /**
     * Null if the key is null or does not exist. A key that nobody has loaded is null too, but in a test it throws: load
     * it in the rule's own {@code preload}.
     */
    @Nullable
    V get(@Nullable K key);

    /** Whether {@link #get} knows the answer. A value that an update leaves unchanged is not loaded by itself. */
    default boolean isLoaded(K key) {
        return true;
    }

    /** The values among the loaded keys that exist. */
    Collection<V> values();

    /** Lets later inputs of this run refer to a record that is accepted but not yet stored. */
    void assume(K key, V value);
}
