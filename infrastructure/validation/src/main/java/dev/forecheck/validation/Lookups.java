package dev.forecheck.validation;

import io.smallrye.mutiny.Uni;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An {@link AsyncValidator}'s access to data. Requests of all validators and annotations are merged into one call for
 * each lookup, so the returned Unis may be combined and chained freely.
 */
public interface Lookups extends Facts {

    /** Loads one property of each input, leaving out nulls and values that failed a local rule. */
    default <T, K, V> Uni<Found<K, V>> load(
            Class<? extends Lookup<K, V>> lookup, Collection<T> inputs, Function<? super T, @Nullable K> property) {
        return load(lookup, inputs, property, Function.<K>identity());
    }

    /** The same, for a key that is derived from the property. */
    <T, P, K, V> Uni<Found<K, V>> load(
            Class<? extends Lookup<K, V>> lookup,
            Collection<T> inputs,
            Function<? super T, @Nullable P> property,
            Function<P, K> key);

    /** Loads keys that do not come from the client, such as those in another lookup's result. */
    <K, V> Uni<Found<K, V>> load(Class<? extends Lookup<K, V>> lookup, Collection<K> keys);

    /** The stored record that an input replaces, if it replaces one. */
    <T> Optional<T> stored(T input);

    /**
     * Loads the entities whose keys the inputs name, without a lookup class. It leaves out nulls and values that failed a
     * local rule, and shares its query with {@code @Exists(entity = ...)}.
     */
    default <T, E extends KeyedEntity> Uni<Found<String, E>> loadEntities(
            Class<E> entity, Collection<T> inputs, Function<? super T, @Nullable String> key) {
        throw new UnsupportedOperationException(getClass().getName() + " loads no entities");
    }
}
