package dev.forecheck.validation;

import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A CDI bean that answers many keys at once: SQL, a REST client, or a map in a test.
 *
 * <p>Within a run the engine asks for each key once, whoever needs it. A failure or a timeout ends the run with a
 * 503; it never counts as "valid" or as "not found".
 */
public interface Lookup<K, V> {

    /** Gets normalised keys, never an empty set. A key that is absent from the answer does not exist. */
    Uni<Map<K, V>> load(Set<K> keys);

    /** Gives keys that mean the same one spelling, for example with {@link Keys#fold}. */
    default K normalize(K key) {
        return key;
    }

    /**
     * Lookups of one source run one after another, because a Hibernate Reactive session takes one query at a time.
     * Different sources run side by side.
     */
    default String source() {
        return "default";
    }

    default Duration timeout() {
        return Duration.ofSeconds(3);
    }

    /** Keeps found values across runs. Misses are never kept, and {@link Unique} refuses a cached lookup. */
    default Optional<Caching> caching() {
        return Optional.empty();
    }

    record Caching(long maximumSize, Duration expiry) {}
}
