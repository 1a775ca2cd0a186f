package dev.forecheck.validation.internal.model;

import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.Warning;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.util.List;

/**
 * One {@link Exists} or {@link Unique}.
 *
 * @param depth how many containers lie between the property and the annotated value
 * @param onKeys whether it is about the keys of a map
 * @param spread whether the annotated value is itself a container of keys, as an array is
 * @param valueType the type of a key, before any scope
 * @param wording the constraint whose message counts: this one, or one that reports its parts as a single violation
 */
public record LookupRule(
        boolean unique,
        LookupTarget target,
        List<String> scope,
        int depth,
        boolean onKeys,
        boolean spread,
        Class<?> valueType,
        ConstraintDescriptor<?> constraint,
        ConstraintDescriptor<?> wording) {

    public boolean isWarning() {
        return constraint.getPayload().contains(Warning.class);
    }
}
