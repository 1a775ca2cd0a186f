package dev.forecheck.validation.internal.rules;

import dev.forecheck.validation.KeyedEntity;
import dev.forecheck.validation.Lookup;
import dev.forecheck.validation.internal.mistakes.MistakeFinder;
import org.jspecify.annotations.Nullable;

/**
 * Identifies where a rule looks its values up: in a lookup bean, in a lookup that the application provides for a
 * {@link KeyedEntity}, or in the columns of an entity. Rules with equal targets share their lookup calls in a run.
 */
public interface LookupTarget {
    /** Returns the name of this target for message keys and metrics. */
    String name();

    /** A target that is a {@link Lookup} bean, identified by its class. */
    record OfBean(Class<?> type) implements LookupTarget {
        @Override
        public String name() {
            return type.getSimpleName();
        }
    }

    /**
     * A lookup that the application provides for a {@link KeyedEntity}, and that is not a bean.
     *
     * @param lookup null during the build, when the provider cannot be asked yet
     * @param alsoLoadByKey whether the lookup finds entities by their key, but only those that meet a condition. They
     *     are then loaded without it too, because {@code Loaded.foundEntities} has every entity that a key has named
     */
    record Provided(String name, Class<?> entity, @Nullable Lookup<?, ?> lookup, boolean alsoLoadByKey)
            implements LookupTarget {}

    /**
     * The target of an annotation that cannot work. {@link MistakeFinder} reports its reason, and using it in a run
     * throws.
     */
    record Invalid(String reason) implements LookupTarget {
        @Override
        public String name() {
            return "?";
        }
    }
}
