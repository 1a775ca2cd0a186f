package dev.forecheck.validation.internal.rules;

import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.Warning;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.util.List;
import java.util.stream.Stream;

/**
 * Describes one {@link Exists} or {@link Unique} rule on a property.
 *
 * @param depth how many containers lie between the property and the annotated value
 * @param onKeys whether the rule is on the keys of a map
 * @param perElement whether the annotated value is itself a container of keys, as an array is
 * @param valueType the type of a key, without any scope
 * @param messageConstraint the constraint whose message is used: this one, or one that reports its parts as a single
 *     violation
 */
public record LookupRule(
        boolean unique,
        LookupTarget target,
        List<String> scope,
        int depth,
        boolean onKeys,
        boolean perElement,
        Class<?> valueType,
        ConstraintDescriptor<?> constraint,
        ConstraintDescriptor<?> messageConstraint) {

    /**
     * Returns the property names under which an input may have this part of the rule's scope, beginning with the name
     * in the annotation.
     */
    public List<String> scopeNames(int part) {
        return target instanceof EntityKey key
                ? Stream.concat(Stream.of(scope.get(part)), key.fields().get(part + 1).inputNames().stream())
                        .toList()
                : List.of(scope.get(part));
    }

    public boolean isWarning() {
        return constraint.getPayload().contains(Warning.class);
    }
}
