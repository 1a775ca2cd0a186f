package dev.forecheck.validation.internal.loading;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.forecheck.validation.BlockingLookup;
import dev.forecheck.validation.CacheScope;
import dev.forecheck.validation.Lookup;
import dev.forecheck.validation.Problem;
import io.quarkus.runtime.BlockingOperationNotAllowedException;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Wraps a lookup with its cache, which outlives a validation run, and calls it with its timeout on the right thread.
 */
final class RegisteredLookup<K, V> {
    private final String name;
    private final Lookup<K, V> lookup;
    private final Lookup.@Nullable Caching caching;
    private final CacheScope scope;
    private final BlockingScope blockingScope;
    private final Map<Object, Cache<K, V>> caches = new ConcurrentHashMap<>();

    RegisteredLookup(String name, Lookup<K, V> lookup, CacheScope scope, BlockingScope blockingScope) {
        this.blockingScope = blockingScope;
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

    /** Returns the cached values of these keys, or null unless the cache has all of them. */
    @Nullable
    Map<K, V> getAllIfCached(Set<K> keys) {
        Cache<K, V> cache = cache();
        Map<K, V> found = cache == null ? null : cache.getAllPresent(keys);
        return found != null && found.size() == keys.size() ? found : null;
    }

    Uni<Map<K, V>> load(Set<K> keys, LoadContext context) {
        Cache<K, V> cache = cache();
        if (cache == null) {
            return call(keys, context);
        }
        Map<K, V> found = new HashMap<>(cache.getAllPresent(keys));
        Set<K> missing = new LinkedHashSet<>(keys);
        missing.removeAll(found.keySet());
        if (missing.isEmpty()) {
            return Uni.createFrom().item(found);
        }
        return call(missing, context)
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

    private Uni<Map<K, V>> call(Set<K> keys, LoadContext context) {
        long start = System.nanoTime();
        Set<K> asked = Collections.unmodifiableSet(keys);
        BlockingLookup<K, V> blocking = asBlocking(context.threads());
        Uni<Map<K, V>> result = blocking == null
                ? context.threads().withTimeout(lookup.timeout(), () -> lookup.load(asked))
                : context.threads()
                        .runBlocking(
                                lookup.timeout(),
                                () -> blockingScope.load(blocking, asked, context.validatedEntities()));
        return result.onItem()
                .ifNull()
                .failWith(() -> new IllegalStateException("It answered null"))
                .onItemOrFailure()
                .invoke((found, failure) -> {
                    Duration time = Duration.ofNanos(System.nanoTime() - start);
                    context.listener().accept(new LookupCall(name, keys, time, failure != null));
                })
                .onFailure()
                .transform(failure -> Problem.unavailable(new IllegalStateException(describe(failure), failure)));
    }

    /**
     * Returns the blocking form of this lookup, or null if the lookup does not block when it is called on these
     * threads.
     */
    // The unchecked cast is safe, because the keys and values of a RowLookup are of type Object.
    @SuppressWarnings("unchecked")
    @Nullable
    BlockingLookup<K, V> asBlocking(RunThreads threads) {
        if (lookup instanceof RowLookup rows) {
            return (BlockingLookup<K, V>) rows.blockingAlternative(threads.hasCaller());
        }
        return lookup instanceof BlockingLookup<K, V> blocking ? blocking : null;
    }

    private String describe(Throwable failure) {
        return "Lookup " + name + " failed"
                + (failure instanceof BlockingOperationNotAllowedException
                        ? "; it blocks, so let it implement BlockingLookup"
                        : "");
    }
}
