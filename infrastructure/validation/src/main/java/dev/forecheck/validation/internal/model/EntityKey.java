package dev.forecheck.validation.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * The field by which entities are looked up, with its scope. Its lookup answers each key with the list of the ids that
 * have it or, if {@link #loadsEntities}, with the entity.
 */
public interface EntityKey extends LookupTarget {
    Class<?> entity();

    String field();

    boolean isId();

    boolean loadsEntities();

    /** Whether an annotated value of this type can be a key. */
    boolean takes(Class<?> type);

    /** The key as the database has it: an id in place of an entity, a Long in place of an Integer. */
    Object normalize(Object key);

    /** The normalised key that this entity has, if it has one. */
    @Nullable
    Object in(Object stored);
}
