package dev.forecheck.validation;

import java.util.Optional;

/** Gives a {@link PreloadedConstraint} its data and facts as if they were all in memory. */
public interface Preloaded extends Facts {

    /**
     * Returns the value that the lookup has for the key. If the key is not loaded yet, this method aborts the
     * constraint's check, and the engine repeats the check after loading the key.
     */
    <K, V> Optional<V> get(Class<? extends Lookup<K, V>> lookup, K key);
}
