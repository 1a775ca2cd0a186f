package dev.forecheck.validation;

import jakarta.validation.groups.Default;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One {@link Exists} or {@link Unique}.
 *
 * @param depth how many containers lie between the property and the annotated values
 */
record LookupRule(
        boolean unique,
        Class<? extends Lookup<?, ?>> lookup,
        List<String> scope,
        int depth,
        ConstraintDescriptor<?> constraint) {

    static Optional<LookupRule> of(ConstraintDescriptor<?> constraint, int depth) {
        if (constraint.getAnnotation() instanceof Exists exists) {
            return Optional.of(new LookupRule(false, exists.value(), List.of(exists.scope()), depth, constraint));
        }
        if (constraint.getAnnotation() instanceof Unique unique) {
            return Optional.of(new LookupRule(true, unique.value(), List.of(unique.scope()), depth, constraint));
        }
        return Optional.empty();
    }

    boolean activeIn(Set<Class<?>> groups) {
        for (Class<?> group : constraint.getGroups()) {
            if (groups.contains(group)) {
                return true;
            }
        }
        return constraint.getGroups().isEmpty() && groups.contains(Default.class);
    }

    Violation violation(String code, Object value) {
        Violation violation =
                Violation.error(code).variant(lookup.getSimpleName()).param("value", value);
        return Constraints.styled(violation, constraint, constraint.getMessageTemplate());
    }
}
