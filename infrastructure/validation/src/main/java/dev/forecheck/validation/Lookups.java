package dev.forecheck.validation;

import io.smallrye.mutiny.Uni;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Loads data for an {@link AsyncValidator}. The requests of all validators and annotations are merged into one call for
 * each lookup, so the returned Unis may be combined and chained freely.
 */
public interface Lookups extends Facts {

    /**
     * Looks up the value of one property of each input. It skips nulls, and values that have already failed a local
     * rule, which is one that needs no stored data, such as {@code @Size}.
     */
    default <T, K, V> Uni<Found<K, V>> load(
            Class<? extends Lookup<K, V>> lookup, Collection<T> inputs, Function<? super T, @Nullable K> property) {
        return load(lookup, inputs, property, Function.<K>identity());
    }

    /**
     * Looks up a key that is derived from one property of each input. It skips nulls, and values that have already
     * failed a local rule, which is one that needs no stored data, such as {@code @Size}.
     */
    <T, P, K, V> Uni<Found<K, V>> load(
            Class<? extends Lookup<K, V>> lookup,
            Collection<T> inputs,
            Function<? super T, @Nullable P> property,
            Function<P, K> key);

    /** Loads keys that do not come from the client, such as those in another lookup's result. */
    <K, V> Uni<Found<K, V>> load(Class<? extends Lookup<K, V>> lookup, Collection<K> keys);

    /** Returns the stored record that the input replaces, or nothing if it replaces none. */
    <T> Optional<T> stored(T input);

    /**
     * Loads the entities whose business keys the inputs name, without a lookup class. It leaves out nulls and values
     * that failed a local rule, and shares its query with each {@code @Exists(entity = ...)} on that key.
     *
     * @throws IllegalStateException if no {@link KeyedEntity.LookupProvider} finds the entity by its key
     */
    default <T, E extends KeyedEntity> Uni<Found<String, E>> loadEntities(
            Class<E> entity, Collection<T> inputs, Function<? super T, @Nullable String> key) {
        throw new UnsupportedOperationException(getClass().getName() + " loads no entities");
    }
}
