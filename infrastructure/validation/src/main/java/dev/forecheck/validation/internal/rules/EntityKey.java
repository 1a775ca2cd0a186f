package dev.forecheck.validation.internal.rules;

import dev.forecheck.validation.internal.model.EntityField;
import java.util.List;
import java.util.Set;

/** The fields by which a rule looks entities up. */
public interface EntityKey extends LookupTarget {

    /** The annotation that asks, which decides what the lookup answers. */
    enum RuleKind {
        /** The lookup answers the keys that a row has. */
        EXISTS,
        /** The lookup answers the keys that are taken or repeated. */
        UNIQUE,
        /** The lookup answers each key with its entity. */
        REPLACES
    }

    Class<?> entity();

    RuleKind kind();

    /** The field that has the annotated value, and then those of its scope. */
    List<EntityField> fields();

    /** The path of the field that has the annotated value. */
    default String field() {
        return fields().get(0).path();
    }

    /** Whether the annotated value is compared in lower case. */
    boolean ignoreCase();

    /** Whether the annotated value alone is the entity's id. */
    boolean isId();

    /** Whether an entity that is the annotated value is compared by its id, and not by another of its fields. */
    default boolean comparesById() {
        return isId() || fields().get(0).association() != null;
    }

    /** Whether the value and its scope include the whole id, so that a new row could claim a stored one as its own. */
    boolean includesId();

    /** Whether an annotated value of this type can be a key. */
    boolean acceptsType(Class<?> type);

    /** The same key for loading entities together with what is lazy among these properties. */
    EntityKey withFetched(Set<String> properties);
}
