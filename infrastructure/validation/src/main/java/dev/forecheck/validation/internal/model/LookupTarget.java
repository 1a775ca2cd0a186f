package dev.forecheck.validation.internal.model;

import dev.forecheck.validation.Lookup;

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

    /** An annotation that cannot work. {@link Mistakes} reports it, and using it throws. */
    record Mistaken(String why) implements LookupTarget {
        @Override
        public String name() {
            return "?";
        }
    }
}
