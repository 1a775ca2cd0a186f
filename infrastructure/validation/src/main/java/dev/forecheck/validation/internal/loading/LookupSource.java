package dev.forecheck.validation.internal.loading;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.forecheck.validation.CacheScope;
import dev.forecheck.validation.Lookup;
import dev.forecheck.validation.Problem;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A lookup bean with what outlives a run: its cache. */
final class LookupSource<K, V> {
    private final String name;
    private final Lookup<K, V> lookup;
    private final Lookup.@Nullable Caching caching;
    private final CacheScope scope;
    private final Map<Object, Cache<K, V>> caches = new ConcurrentHashMap<>();

    LookupSource(String name, Lookup<K, V> lookup, CacheScope scope) {
        this.name = name;
        this.lookup = lookup;
        this.caching = lookup.caching().orElse(null);
        this.scope = scope;
    }

    String name() {
        return name;
    }

    Lookup<K, V> lookup() {
        return lookup;
    }

    /** Null unless the cache has them all. */
    @Nullable
    Map<K, V> cached(Set<K> keys) {
        Cache<K, V> cache = cache();
        Map<K, V> found = cache == null ? null : cache.getAllPresent(keys);
        return found != null && found.size() == keys.size() ? found : null;
    }

    Uni<Map<K, V>> load(Set<K> keys, Threads threads, Consumer<LookupCall> watcher) {
        Cache<K, V> cache = cache();
        if (cache == null) {
            return call(keys, threads, watcher);
        }
        Map<K, V> found = new HashMap<>(cache.getAllPresent(keys));
        Set<K> missing = new LinkedHashSet<>(keys);
        missing.removeAll(found.keySet());
        if (missing.isEmpty()) {
            return Uni.createFrom().item(found);
        }
        return call(missing, threads, watcher)
                .invoke(cache::putAll)
                .invoke(found::putAll)
                .replaceWith(found);
    }

    private @Nullable Cache<K, V> cache() {
        Lookup.Caching wanted = caching;
        return wanted == null
                ? null
                : caches.computeIfAbsent(
                        scope.current(),
                        any -> Caffeine.newBuilder()
                                .maximumSize(wanted.maximumSize())
                                .expireAfterWrite(wanted.expiry())
                                .executor(Runnable::run)
                                .build());
    }

    private Uni<Map<K, V>> call(Set<K> keys, Threads threads, Consumer<LookupCall> watcher) {
        long start = System.nanoTime();
        return threads.within(lookup.timeout(), () -> lookup.load(Collections.unmodifiableSet(keys)))
                .onItem()
                .ifNull()
                .failWith(() -> new IllegalStateException("It answered null"))
                .onItemOrFailure()
                .invoke((found, failure) -> {
                    Duration time = Duration.ofNanos(System.nanoTime() - start);
                    watcher.accept(new LookupCall(name, keys, time, failure != null));
                })
                .onFailure()
                .transform(failure ->
                        Problem.unavailable(new IllegalStateException("Lookup " + name + " failed", failure)));
    }
}
