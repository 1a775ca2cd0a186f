package dev.forecheck.validation.internal.loading;

import dev.forecheck.validation.Key;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Lookup;
import dev.forecheck.validation.ValidationKit;
import io.smallrye.mutiny.Uni;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Answers a lookup of a {@link ValidationKit} from a map, and compares text keys in their folded form. */
public record MapLookup<K, V>(Map<K, V> rows) implements Lookup<K, V> {
    @Override
    public Uni<Map<K, V>> load(Set<K> keys) {
        Map<K, V> found = new HashMap<>();
        rows.forEach((key, value) -> found.put(normalize(key), value));
        found.keySet().retainAll(keys);
        return Uni.createFrom().item(found);
    }

    @Override
    @SuppressWarnings("unchecked")
    public K normalize(K key) {
        if (key instanceof Key composite) {
            return (K) composite.folded();
        }
        return key instanceof String text ? (K) Keys.fold(text) : key;
    }
}
