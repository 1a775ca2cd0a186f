package dev.forecheck.validation;

import java.util.List;
import java.util.Optional;

/**
 * An entity that is found by a business key, which the application compares in a way of its own, such as without regard
 * to case. Rules that name the entity are answered by the application's {@link LookupProvider}, and validators can load
 * it with {@link Lookups#loadEntities}.
 */
public interface KeyedEntity {
    /** Returns the entity's business key in its stored spelling. */
    String key();

    /** The CDI bean that supplies the lookups for all keyed entities. An application may have at most one. */
    interface LookupProvider {
        /** Returns the name of the entity's field that holds the business key. */
        String keyField(Class<?> entity);

        /**
         * Returns the lookup that answers a rule, or nothing to let the extension query the entity as it does any
         * other. Rules on the same entity and field share their loaded rows if they get the same lookup instance. If
         * that lookup is a bean, validators that load it by its class share them too. The lookup decides how values
         * are compared, so the rule's {@code ignoreCase} has no effect.
         *
         * @throws IllegalArgumentException if the rule cannot work; startup then fails with the exception's message
         */
        Optional<Lookup<?, ?>> lookupFor(Rule rule);
    }

    /**
     * Describes an {@link Exists}, {@link Unique} or {@link Replaces} rule on a keyed entity.
     *
     * @param fields the compared field, followed by those of the scope
     * @param where the rule's HQL condition, which is empty if it has none
     * @param needsEntity false for {@link Unique}, whose lookup needs to load only the key of each entity that it finds
     */
    record Rule(Class<?> entity, List<String> fields, String where, boolean needsEntity) {}
}
