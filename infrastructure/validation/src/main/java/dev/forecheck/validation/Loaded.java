package dev.forecheck.validation;

import java.util.function.Supplier;

/**
 * Gives access to everything that a validation run has loaded, whichever rule asked for it. Reading it never runs a
 * query.
 */
public interface Loaded {

    <K, V> Found<K, V> found(Class<? extends Lookup<K, V>> lookup);

    /**
     * Computes a value for an input once in a validation run, so that rules can share the work. Every other rule that
     * asks for the same input and the same class {@code kind} gets the same value.
     */
    default <R> R once(Object input, Class<R> kind, Supplier<R> work) {
        return work.get();
    }

    /**
     * Returns the entities of this type that the validation run has loaded by their business keys, for an annotation or
     * for a validator. Entities that a rule has found by another field are not among them.
     *
     * @throws IllegalStateException if no {@link KeyedEntity.LookupProvider} finds the entity by its key
     */
    default <E extends KeyedEntity> Found<String, E> foundEntities(Class<E> entity) {
        throw new UnsupportedOperationException(getClass().getName() + " holds no entities");
    }
}
