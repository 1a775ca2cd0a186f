package dev.forecheck.validation;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the engine knows of a class, or of a method's parameters. */
record Model(
        String name, List<Property> properties, Set<Class<?>> constraintGroups, List<AsyncValidator<?, ?>> validators) {

    @Nullable
    Property property(String name) {
        for (Property property : properties) {
            if (property.name().equals(name)) {
                return property;
            }
        }
        return null;
    }
}
