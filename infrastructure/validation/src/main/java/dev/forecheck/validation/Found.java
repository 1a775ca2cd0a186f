package dev.forecheck.validation;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * The values that one lookup has loaded in the current validation run. Keys may be given in any spelling that the
 * lookup normalises.
 */
public interface Found<K, V> {

    /**
     * Returns the value that was loaded for the key, or null if the key is null or does not exist. A key that was never
     * loaded also gives null, but throws in a test; load such a key in the rule's own {@code preload}.
     */
    @Nullable
    V get(@Nullable K key);

    /**
     * Returns whether this key has been looked up, so that {@link #get} knows whether it exists. A value that an update
     * leaves unchanged is not loaded automatically.
     */
    default boolean isLoaded(K key) {
        return true;
    }

    /** Returns the values of all loaded keys that exist. */
    Collection<V> values();

    /**
     * Treats the key as existing from now on, so that later inputs of this validation run can refer to a record that is
     * accepted but not yet stored.
     */
    void assume(K key, V value);
}
