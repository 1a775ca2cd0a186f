package dev.forecheck.validation;

import java.util.Optional;

/** The data and facts that a {@link PreloadedConstraint} reads as if they were in memory. */
public interface Preloaded extends Facts {

    /** If the key is not loaded yet, this abandons the check, which is repeated once it is. */
    <K, V> Optional<V> get(Class<? extends Lookup<K, V>> lookup, K key);
}
