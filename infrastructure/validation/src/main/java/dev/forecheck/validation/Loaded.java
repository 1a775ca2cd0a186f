package dev.forecheck.validation;

import java.util.function.Supplier;

/** What a run has loaded, whoever asked for it. Reading it never queries. */
public interface Loaded {

    <K, V> Found<K, V> found(Class<? extends Lookup<K, V>> lookup);

    /** Works out something about an input once in a run, however many rules need it. */
    default <R> R once(Object input, Class<R> kind, Supplier<R> work) {
        return work.get();
    }

    /** Returns the entities of this type that the run has loaded by their keys, for an annotation or for a validator. */
    default <E extends KeyedEntity> Found<String, E> foundEntities(Class<E> entity) {
        throw new UnsupportedOperationException(getClass().getName() + " holds no entities");
    }
}
