package dev.forecheck.validation.internal.rules;

import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.Warning;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.util.List;
import java.util.stream.Stream;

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
        boolean perElement,
        Class<?> valueType,
        ConstraintDescriptor<?> constraint,
        ConstraintDescriptor<?> messageConstraint) {

    /** The names under which an input may have this part of the scope, the written one first. */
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
