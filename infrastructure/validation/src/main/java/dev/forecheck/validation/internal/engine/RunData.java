package dev.forecheck.validation.internal.engine;

import dev.forecheck.validation.Found;
import dev.forecheck.validation.KeyedEntity;
import dev.forecheck.validation.Loaded;
import dev.forecheck.validation.Lookup;
import dev.forecheck.validation.Lookups;
import dev.forecheck.validation.Preloaded;
import dev.forecheck.validation.internal.loading.LoadedKeys;
import dev.forecheck.validation.internal.loading.LookupBatcher;
import dev.forecheck.validation.internal.model.Property;
import dev.forecheck.validation.internal.references.ReplacedRecords;
import dev.forecheck.validation.internal.rules.KeyedTargetResolver;
import dev.forecheck.validation.internal.traversal.ObjectWalk;
import dev.forecheck.validation.internal.traversal.ValuePosition;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives validators and constraints access to the lookups, loaded data and facts of one validation run. */
final class RunData implements Lookups, Preloaded, Loaded {
    private final LookupBatcher batcher;
    private final KeyedTargetResolver keyedTargets;
    private final List<Object> facts;
    /**
     * This map holds, for each object of the inputs that has any, the properties whose values could not be bound from
     * JSON or have failed a rule that needs no stored data.
     */
    private final IdentityHashMap<Object, List<Property>> failedProperties = new IdentityHashMap<>();

    private final IdentityHashMap<Object, Object> stored = new IdentityHashMap<>();

    private final Map<Class<?>, IdentityHashMap<Object, Object>> memoized = new HashMap<>(2);

    RunData(LookupBatcher batcher, KeyedTargetResolver keyedTargets, List<Object> facts) {
        this.keyedTargets = keyedTargets;
        this.batcher = batcher;
        this.facts = facts;
    }

    void register(InputValidation validation) {
        if (!validation.violations().isValid()) {
            batcher.markInvalidKeysSkipped();
        }
        ReplacedRecords records = validation.records();
        for (ObjectWalk.Visit visit : validation.visits()) {
            ValuePosition at = visit.position();
            Object replaced = records.isEmpty()
                    ? null
                    : records.replacedBy(at, visit.value().getClass());
            if (replaced != null) {
                stored.put(visit.value(), replaced);
            }
            if (validation.violations().isValid()) {
                continue;
            }
            for (Property property : visit.model().properties()) {
                if (validation
                        .violations()
                        .hasFailedLocally(at.property(property).location())) {
                    failedProperties
                            .computeIfAbsent(visit.value(), any -> new ArrayList<>())
                            .add(property);
                }
            }
        }
    }

    @Override
    public <T, P, K, V> Uni<Found<K, V>> load(
            Class<? extends Lookup<K, V>> lookup,
            Collection<T> inputs,
            Function<? super T, @Nullable P> property,
            Function<P, K> key) {
        return load(batcher.keysOf(lookup), validKeys(inputs, property, key));
    }

    @Override
    public <K, V> Uni<Found<K, V>> load(Class<? extends Lookup<K, V>> lookup, Collection<K> keys) {
        return load(batcher.keysOf(lookup), keys);
    }

    @Override
    public <T, E extends KeyedEntity> Uni<Found<String, E>> loadEntities(
            Class<E> entity, Collection<T> inputs, Function<? super T, @Nullable String> key) {
        return load(
                batcher.<String, E>keysOf(keyedTargets.byKey(entity)),
                validKeys(inputs, key, Function.<String>identity()));
    }

    @Override
    public <E extends KeyedEntity> Found<String, E> foundEntities(Class<E> entity) {
        return batcher.keysOf(keyedTargets.byKey(entity));
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> Optional<T> stored(T input) {
        return Optional.ofNullable((T) stored.get(input));
    }

    @Override
    public <K, V> Optional<V> get(Class<? extends Lookup<K, V>> lookup, K key) {
        LoadedKeys<K, V> loaded = batcher.keysOf(lookup);
        K normalized = loaded.lookup().normalize(key);
        if (!loaded.isFetched(normalized)) {
            throw new KeyNotLoaded(() -> loaded.request(normalized));
        }
        return Optional.ofNullable(loaded.find(normalized));
    }

    @Override
    public <F> Optional<F> fact(Class<F> type) {
        for (Object fact : facts) {
            if (type.isInstance(fact)) {
                return Optional.of(type.cast(fact));
            }
        }
        return Optional.empty();
    }

    @Override
    public <K, V> Found<K, V> found(Class<? extends Lookup<K, V>> lookup) {
        return batcher.keysOf(lookup);
    }

    @Override
    public <R> R once(Object input, Class<R> kind, Supplier<R> work) {
        IdentityHashMap<Object, Object> known = memoized.computeIfAbsent(kind, any -> new IdentityHashMap<>(2));
        Object result = known.get(input);
        if (result == null) {
            result = work.get();
            known.put(input, result);
        }
        return kind.cast(result);
    }

    private <K, V> Uni<Found<K, V>> load(LoadedKeys<K, V> loaded, Collection<K> keys) {
        if (keys.isEmpty()) {
            return Uni.createFrom().item(loaded);
        }
        return batcher.load(
                        () -> keys.forEach(key -> loaded.request(loaded.lookup().normalize(key))))
                .replaceWith(loaded);
    }

    private <T, P, K> List<K> validKeys(
            Collection<T> inputs, Function<? super T, @Nullable P> property, Function<P, K> key) {
        List<K> keys = new ArrayList<>();
        for (T input : inputs) {
            P value = input == null ? null : property.apply(input);
            if (value != null && !isFailed(input, value)) {
                keys.add(key.apply(value));
            }
        }
        return keys;
    }

    /**
     * Returns whether the value is that of a failed property of the input. Values are compared by identity, because an
     * equal value in another property of the same object may be valid.
     */
    private boolean isFailed(Object input, Object value) {
        for (Property property :
                failedProperties.isEmpty() ? List.<Property>of() : failedProperties.getOrDefault(input, List.of())) {
            Function<Object, @Nullable Object> field = property.accessor().fieldReader();
            Object bad = field == null ? null : field.apply(input);
            if (bad == value || (property.type().isPrimitive() && value.equals(bad))) {
                return true;
            }
        }
        return false;
    }
}
