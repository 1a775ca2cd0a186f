package dev.forecheck.validation;

import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A CDI bean that loads the values of many keys at once, for example with SQL, with a REST client, or from a map in a
 * test.
 *
 * <p>Within a validation run the engine asks for each key once, however many rules need it. A failure or a timeout ends
 * the run with a 503; it never counts as "valid" or as "not found".
 */
public interface Lookup<K, V> {

    /**
     * Loads the values of these keys. The keys are normalised, and the set is never empty. A key that is absent from
     * the returned map does not exist.
     */
    Uni<Map<K, V>> load(Set<K> keys);

    /** Returns one canonical spelling for all keys that mean the same, for example by calling {@link Keys#fold}. */
    default K normalize(K key) {
        return key;
    }

    /**
     * Names the data source of this lookup. Lookups with the same source run one after another, because a Hibernate
     * Reactive session takes one query at a time. Lookups with different sources run concurrently.
     */
    default String source() {
        return "default";
    }

    default Duration timeout() {
        return Duration.ofSeconds(3);
    }

    /**
     * Returns the settings of a cache that keeps found values across validation runs; by default there is no cache.
     * Missing keys are never cached, and {@link Unique} cannot be used with a cached lookup.
     */
    default Optional<Caching> caching() {
        return Optional.empty();
    }

    record Caching(long maximumSize, Duration expiry) {}
}
