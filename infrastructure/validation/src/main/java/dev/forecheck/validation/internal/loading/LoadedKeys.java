package dev.forecheck.validation.internal.loading;

import dev.forecheck.validation.Found;
import dev.forecheck.validation.Lookup;
import io.smallrye.mutiny.Uni;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Tracks the keys that have been requested from one lookup in a validation run, and the values that it has returned.
 */
public final class LoadedKeys<K, V> implements Found<K, V> {
    private final RegisteredLookup<K, V> registered;
    private final BooleanSupplier strict;
    private final boolean comparesKeys;
    private final Map<K, V> loaded = new HashMap<>();
    private final Map<K, V> assumed = new HashMap<>();
    private final Set<K> laterRounds = new HashSet<>();
    /**
     * Keys are loaded in rounds, with one lookup call in each. The key set of the first round is kept as it is, which
     * saves a copy in the many validation runs that have only one round.
     */
    private Set<K> firstRound = Collections.emptySet();

    private Set<K> queued = new LinkedHashSet<>();

    /**
     * Creates the empty state of one lookup for a validation run.
     *
     * @param strict whether reading a key that was never loaded throws
     * @param comparesKeys whether the lookup compares the keys with each other, and so needs all of them in each call
     */
    LoadedKeys(RegisteredLookup<K, V> registered, BooleanSupplier strict, boolean comparesKeys) {
        this.comparesKeys = comparesKeys;
        this.registered = registered;
        this.strict = strict;
    }

    public Lookup<K, V> lookup() {
        return registered.lookup();
    }

    @Override
    public @Nullable V get(@Nullable K key) {
        if (key == null) {
            return null;
        }
        V value = find(lookup().normalize(key));
        if (value == null && strict.getAsBoolean() && !isLoaded(key)) {
            throw new IllegalStateException(registered.name() + " was never asked for " + key
                    + ". Load the key in the preload of the rule that reads it, or ask Found.isLoaded first.");
        }
        return value;
    }

    @Override
    public boolean isLoaded(K key) {
        K normalized = lookup().normalize(key);
        return isFetched(normalized) || assumed.containsKey(normalized);
    }

    @Override
    public Collection<V> values() {
        return Collections.unmodifiableCollection(loaded.values());
    }

    @Override
    public void assume(K key, V value) {
        assumed.put(lookup().normalize(key), value);
    }

    public @Nullable V find(K normalized) {
        V value = assumed.get(normalized);
        return value != null ? value : loaded.get(normalized);
    }

    public boolean isStored(K normalized) {
        return loaded.containsKey(normalized);
    }

    public boolean isFetched(K normalized) {
        return firstRound.contains(normalized) || laterRounds.contains(normalized);
    }

    /** Queues a key for the next batched call of the lookup, and returns false if the key has been requested before. */
    public boolean request(K normalized) {
        return !isFetched(normalized) && queued.add(normalized);
    }

    /**
     * Returns whether the lookup must be called for the queued keys. If the cache has all of them, they are taken from
     * there instead.
     */
    boolean needsFetch() {
        Map<K, V> cached = queued.isEmpty() ? null : registered.getAllIfCached(queued);
        if (cached != null) {
            loaded.putAll(cached);
            takeQueued();
        }
        return !queued.isEmpty();
    }

    boolean blocks(RunThreads threads) {
        return registered.asBlocking(threads) != null;
    }

    Uni<Void> fetch(LoadContext context) {
        if (comparesKeys) {
            queued.addAll(firstRound);
            queued.addAll(laterRounds);
            loaded.clear();
        }
        Set<K> keys = takeQueued();
        return Uni.createFrom()
                .deferred(() -> registered.load(keys, context))
                .invoke(loaded::putAll)
                .replaceWithVoid();
    }

    private Set<K> takeQueued() {
        Set<K> fresh = queued;
        queued = new LinkedHashSet<>();
        if (firstRound.isEmpty()) {
            firstRound = fresh;
        } else {
            laterRounds.addAll(fresh);
        }
        return fresh;
    }
}
