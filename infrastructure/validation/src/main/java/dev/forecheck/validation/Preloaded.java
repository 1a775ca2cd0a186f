package dev.forecheck.validation;

import java.util.Optional;

/**
 * Gives a {@link PreloadedConstraint} the values of lookups, and what the server knows about the request (such as the
 * caller), as if they were all in memory.
 */
public interface Preloaded extends Facts {

    /**
     * Returns the value that the lookup has for the key. If the key is not loaded yet, this method aborts the
     * constraint's check, and the engine repeats the check after loading the key.
     */
    <K, V> Optional<V> get(Class<? extends Lookup<K, V>> lookup, K key);
}
