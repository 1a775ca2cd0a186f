package dev.forecheck.validation.internal.mistakes;

import dev.forecheck.validation.Exists;
import dev.forecheck.validation.PreloadedConstraint;
import dev.forecheck.validation.Replaces;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.internal.model.MethodDeclarations;
import dev.forecheck.validation.internal.model.Models;
import jakarta.validation.Constraint;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Parameter;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Finds rules that are only on a constructor's parameter, where they would never be checked. Kotlin puts an annotation
 * there unless it is written with {@code field:}.
 */
final class ConstructorRules {
    private ConstructorRules() {}

    /**
     * Returns a message for each rule that is only on a constructor parameter of this class, keyed by the parameter's
     * name.
     */
    static Map<String, String> findMistakes(Class<?> type) {
        Map<String, String> mistakes = new HashMap<>();
        if (Models.isJdkType(type)) {
            return mistakes;
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            for (Parameter parameter : constructor.getParameters()) {
                Stream.of(parameter.getAnnotations())
                        .filter(annotation -> needsEngine(annotation) && !isOnMember(annotation, type))
                        .map(annotation -> annotation.annotationType().getSimpleName())
                        .forEach(rule -> mistakes.put(
                                parameter.getName(),
                                "@" + rule
                                        + " stands on a constructor's parameter, where it would never run; put it on the field, in Kotlin as @field:"
                                        + rule));
            }
        }
        return mistakes;
    }

    private static boolean needsEngine(Annotation annotation) {
        Constraint constraint = annotation.annotationType().getAnnotation(Constraint.class);
        return annotation instanceof Replaces
                || annotation instanceof Exists
                || annotation instanceof Unique
                || (constraint != null
                        && Stream.of(constraint.validatedBy()).anyMatch(PreloadedConstraint.class::isAssignableFrom));
    }

    private static boolean isOnMember(Annotation annotation, Class<?> type) {
        return MethodDeclarations.hierarchy(type).stream()
                .flatMap(owner ->
                        Stream.concat(Stream.of(owner.getDeclaredFields()), Stream.of(owner.getDeclaredMethods())))
                .anyMatch(member -> annotation.equals(member.getAnnotation(annotation.annotationType())));
    }
}
