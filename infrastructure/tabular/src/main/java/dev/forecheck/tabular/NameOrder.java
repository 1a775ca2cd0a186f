package dev.forecheck.tabular;

import java.util.Locale;

/** Says which part of a full name comes first. A name with a comma is always read as {@code Last, First}. */
public enum NameOrder {
    GIVEN_FIRST,
    FAMILY_FIRST;

    /** Returns the name as an option spells it, such as {@code family-first}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
