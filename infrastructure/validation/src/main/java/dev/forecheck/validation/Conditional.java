package dev.forecheck.validation;

import java.util.Set;

/** A model that switches on more constraint groups, for itself and all below it, depending on its values. */
public interface Conditional {

    Set<Class<?>> activeGroups();
}
