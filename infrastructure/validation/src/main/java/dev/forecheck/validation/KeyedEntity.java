package dev.forecheck.validation;

import java.util.List;
import java.util.Optional;

/**
 * An entity that is found by a business key, which the application compares in a way of its own, such as without regard
 * to case. Rules that name the entity are answered by the application's {@link LookupProvider}, and validators can load
 * it with {@link Lookups#loadEntities}.
 */
public interface KeyedEntity {
    /** Returns the business key as it is stored. */
    String key();

    /** The CDI bean that supplies the lookups for all keyed entities. An application may have one. */
    interface LookupProvider {
        /** Returns the name of the entity's field that holds the business key. */
        String keyField(Class<?> entity);

        /**
         * Returns the lookup that answers a rule, or nothing to let the extension query the entity as it does any other.
         * Rules that get the same instance share their rows, also with validators that load it by its class.
         *
         * @throws IllegalArgumentException if the rule cannot work; the message then stops the start
         */
        Optional<Lookup<?, ?>> lookupFor(Rule rule);
    }

    /**
     * What an {@link Exists}, {@link Unique} or {@link Replaces} asks about a keyed entity.
     *
     * @param fields the compared field, followed by those of the scope
     * @param where the rule's HQL condition, which is empty if it has none
     * @param needsEntity false for {@link Unique}, whose lookup may leave out all but the key of what it finds
     */
    record Rule(Class<?> entity, List<String> fields, String where, boolean needsEntity) {}
}
