package dev.forecheck.validation.internal.rules;

import dev.forecheck.validation.Exists;
import dev.forecheck.validation.RulesFromMapping;
import dev.forecheck.validation.Unique;
import org.jspecify.annotations.Nullable;

/**
 * A rule that {@link RulesFromMapping} derives for a class from an entity's mapping.
 *
 * @param path the property, which may be nested in another, as {@code address.zip} is
 * @param lookup null unless the constraint is an {@link Exists} or {@link Unique}
 */
public record DerivedRule(
        String path,
        SyntheticConstraint constraint,
        @Nullable LookupRule lookup) {}
