package dev.forecheck.validation;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A lookup bean with what outlives a run: its cache, and the reporting of its calls. */
final class LookupSource<K, V> {
    private final String name;
    private final Lookup<K, V> lookup;
    private final List<ValidationObserver> observers;
    private final @Nullable Cache<K, V> cache;

    LookupSource(String name, Lookup<K, V> lookup, List<ValidationObserver> observers) {
        this.name = name;
        this.lookup = lookup;
        this.observers = observers;
        this.cache = lookup.caching()
                .map(caching -> Caffeine.newBuilder()
                        .maximumSize(caching.maximumSize())
                        .expireAfterWrite(caching.expiry())
                        .executor(Runnable::run)
                        .<K, V>build())
                .orElse(null);
    }

    Lookup<K, V> lookup() {
        return lookup;
    }

    Uni<Map<K, V>> load(Set<K> keys, Threads threads) {
        if (cache == null) {
            return call(keys, threads);
        }
        Map<K, V> found = new HashMap<>(cache.getAllPresent(keys));
        Set<K> missing = new LinkedHashSet<>(keys);
        missing.removeAll(found.keySet());
        if (missing.isEmpty()) {
            return Uni.createFrom().item(found);
        }
        return call(missing, threads)
                .invoke(cache::putAll)
                .invoke(found::putAll)
                .replaceWith(found);
    }

    private Uni<Map<K, V>> call(Set<K> keys, Threads threads) {
        long start = System.nanoTime();
        return threads.within(lookup.timeout(), () -> lookup.load(Collections.unmodifiableSet(keys)))
                .onItem()
                .ifNull()
                .failWith(() -> new IllegalStateException("It answered null"))
                .onItemOrFailure()
                .invoke((found, failure) -> {
                    Duration time = Duration.ofNanos(System.nanoTime() - start);
                    observers.forEach(observer -> observer.lookedUp(name, keys.size(), time, failure != null));
                })
                .onFailure()
                .transform(failure ->
                        Problem.unavailable(new IllegalStateException("Lookup " + name + " failed", failure)));
    }
}
