package dev.forecheck.validation.internal.rules;

import dev.forecheck.validation.KeyedEntity;
import dev.forecheck.validation.Lookup;
import dev.forecheck.validation.internal.mistakes.MistakeFinder;
import org.jspecify.annotations.Nullable;

/**
 * Identifies where an {@code @Exists}, {@code @Unique} or {@code @Replaces} rule looks its values up, which is called
 * the rule's target: in a lookup bean, in a lookup that the application provides for a {@link KeyedEntity}, or in the
 * columns of an entity. Rules with equal targets share their lookup calls in a validation run.
 */
public interface LookupTarget {
    /** Returns the name that message keys and metrics use for the lookup or entity field that a rule queries. */
    String name();

    /** Says that a validation rule looks its values up in the {@link Lookup} bean of this class. */
    record OfBean(Class<?> type) implements LookupTarget {
        @Override
        public String name() {
            return type.getSimpleName();
        }
    }

    /**
     * Says that a validation rule looks its values up in a lookup that the application provides for a
     * {@link KeyedEntity}, and that is not a bean.
     *
     * @param lookup null during the build, when the provider cannot be asked yet
     * @param alsoLoadByKey whether the lookup finds entities by their key, but only those that meet a condition. They
     *     are then loaded without the condition too, because {@code Loaded.foundEntities} has every entity that a key
     *     has named
     */
    record Provided(String name, Class<?> entity, @Nullable Lookup<?, ?> lookup, boolean alsoLoadByKey)
            implements LookupTarget {}

    /**
     * Stands in for the lookup of a rule whose annotation cannot work, for example because it names both a lookup class
     * and an entity. {@link MistakeFinder} reports the reason, and using it during validation throws.
     */
    record Invalid(String reason) implements LookupTarget {
        @Override
        public String name() {
            return "?";
        }
    }
}
