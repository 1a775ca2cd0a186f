package dev.forecheck.validation.internal.rules;

import dev.forecheck.validation.internal.model.EntityMapping;

/** Decides which lookup or entity answers a rule that names no lookup class. */
public interface TargetResolver {
    /**
     * Returns the lookup or entity in which the rule looks its values up, or a {@link LookupTarget.Invalid} that says
     * what is wrong with the rule and how to fix it.
     */
    LookupTarget target(EntityMapping.EntityRule rule);
}
