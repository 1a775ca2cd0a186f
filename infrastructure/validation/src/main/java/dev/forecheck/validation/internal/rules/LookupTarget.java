package dev.forecheck.validation.internal.rules;

import dev.forecheck.validation.KeyedEntity;
import dev.forecheck.validation.Lookup;
import dev.forecheck.validation.internal.mistakes.MistakeFinder;
import org.jspecify.annotations.Nullable;

/** What a rule asks: a lookup bean, or a column of an entity. Equal targets share their calls in a run. */
public interface LookupTarget {
    /** For messages and metrics. */
    String name();

    /** A {@link Lookup} bean. */
    record OfBean(Class<?> type) implements LookupTarget {
        @Override
        public String name() {
            return type.getSimpleName();
        }
    }

    /**
     * A lookup that the application provides for a {@link KeyedEntity}, and that is no bean.
     *
     * @param lookup null during the build, when the provider cannot be asked yet
     * @param hasCondition whether the lookup finds only the entities that meet a condition
     */
    record Provided(String name, Class<?> entity, @Nullable Lookup<?, ?> lookup, boolean hasCondition)
            implements LookupTarget {}

    /** An annotation that cannot work. {@link MistakeFinder} reports it, and using it throws. */
    record Invalid(String reason) implements LookupTarget {
        @Override
        public String name() {
            return "?";
        }
    }
}
