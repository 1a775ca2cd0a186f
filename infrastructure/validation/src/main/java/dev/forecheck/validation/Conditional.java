package dev.forecheck.validation;

import java.util.Set;

/**
 * A model that activates further constraint groups depending on its own values. The groups apply to the object and to
 * all objects nested in it.
 */
public interface Conditional {

    Set<Class<?>> activeGroups();
}
