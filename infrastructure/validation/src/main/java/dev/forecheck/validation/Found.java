package dev.forecheck.validation;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** What one lookup has loaded in this run. Keys may be given in any spelling that the lookup normalises. */
public interface Found<K, V> {

    /** Null if the key is null, does not exist or was not loaded. */
    @Nullable
    V get(@Nullable K key);

    /** The values among the loaded keys that exist. */
    Collection<V> values();

    /** Lets later inputs of this run refer to a record that is accepted but not yet stored. */
    void assume(K key, V value);
}
