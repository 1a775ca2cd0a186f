package dev.forecheck.validation.internal.rules;

import dev.forecheck.validation.internal.model.EntityMapping;

/** Decides which lookup or entity answers a rule that names no lookup class. */
public interface TargetResolver {
    /** Returns the target of the rule, or a {@link LookupTarget.Invalid} that says what is wrong and how to fix it. */
    LookupTarget target(EntityMapping.EntityRule rule);
}
