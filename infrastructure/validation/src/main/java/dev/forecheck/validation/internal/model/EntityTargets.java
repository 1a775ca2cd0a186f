package dev.forecheck.validation.internal.model;

/** Decides what answers a rule that names no lookup class. */
public interface EntityTargets {
    /** Returns the target of the rule, or a {@link LookupTarget.Mistaken} that says what is wrong and how to mend it. */
    LookupTarget target(EntityMapping.Rule rule);
}
