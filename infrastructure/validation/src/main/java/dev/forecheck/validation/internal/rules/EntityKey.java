package dev.forecheck.validation.internal.rules;

import dev.forecheck.validation.internal.model.EntityField;
import java.util.List;
import java.util.Set;

/** Describes the entity and the fields by which a rule looks up stored rows. */
public interface EntityKey extends LookupTarget {

    /** The kind of annotation that an entity key belongs to, which decides what its lookup returns. */
    enum RuleKind {
        /** For {@code @Exists}, the lookup reports which keys a stored row has. */
        EXISTS,
        /** For {@code @Unique}, the lookup reports which keys are taken or duplicated. */
        UNIQUE,
        /** For {@code @Replaces}, the lookup returns the entity of each key. */
        REPLACES
    }

    Class<?> entity();

    RuleKind kind();

    /**
     * Returns the entity's field that is compared with the annotated value, followed by the fields of the rule's scope.
     */
    List<EntityField> fields();

    /** Returns the path of the entity's field that is compared with the annotated value. */
    default String field() {
        return fields().get(0).path();
    }

    /** Returns whether the annotated value is compared in lower case. */
    boolean ignoreCase();

    /** Returns whether the annotated value alone is the entity's id. */
    boolean isId();

    /**
     * Returns whether an annotated value that is itself an entity is compared by its id, and not by another of its
     * fields.
     */
    default boolean comparesById() {
        return isId() || fields().get(0).association() != null;
    }

    /**
     * Returns whether the annotated value and the fields of the rule's {@code scope} together include the entity's
     * whole id. A new row could then pass as a stored one by sending that row's id.
     */
    boolean includesId();

    /** Returns whether an annotated value of this type can be compared with the entity's field. */
    boolean acceptsType(Class<?> type);

    /** Returns a copy of this key whose lookup also fetches these properties of each entity, where they are lazy. */
    EntityKey withFetched(Set<String> properties);
}
