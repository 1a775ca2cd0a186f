package dev.forecheck.validation.internal.model;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JavaType;
import jakarta.validation.Constraint;
import jakarta.validation.Valid;
import java.lang.annotation.Annotation;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the value of one property, and holds its type and annotations.
 *
 * @param reader reads the value that is validated: through the getter if the constraints are on it, or else from the
 *     field
 * @param fieldReader reads the field or argument directly, and so runs none of the model's code; null for a getter
 *     without a field
 */
public record PropertyAccessor(
        JavaType type,
        List<Annotation> annotations,
        Function<Object, @Nullable Object> reader,
        @Nullable Function<Object, @Nullable Object> fieldReader) {

    static PropertyAccessor of(@Nullable Field field, @Nullable Method getter, Function<Type, JavaType> types) {
        List<Annotation> annotations = Stream.<@Nullable AccessibleObject>of(field, getter)
                .filter(Objects::nonNull)
                .flatMap(member -> Arrays.stream(member.getAnnotations()))
                .toList();
        Function<Object, @Nullable Object> fieldReader =
                field == null ? null : bean -> ClassReflection.read(field, bean);
        if (field != null && (getter == null || !hasRules(getter) || hasValidAnnotation(field.getAnnotatedType()))) {
            return new PropertyAccessor(
                    types.apply(field.getGenericType()), annotations, requireNonNull(fieldReader), fieldReader);
        }
        Method method = requireNonNull(getter);
        return new PropertyAccessor(
                types.apply(method.getGenericReturnType()), annotations, bean -> call(method, bean), fieldReader);
    }

    /** Returns whether {@code @Valid} is on the type, or on a type argument or array component inside it. */
    static boolean hasValidAnnotation(AnnotatedType type) {
        return hasAnnotation(type, Valid.class::isInstance);
    }

    public static boolean isConstraint(Annotation annotation) {
        return annotation.annotationType().isAnnotationPresent(Constraint.class);
    }

    public static boolean hasAnnotation(AnnotatedType type, Predicate<Annotation> wanted) {
        return Arrays.stream(type.getAnnotations()).anyMatch(wanted)
                || (type instanceof AnnotatedArrayType array
                        && hasAnnotation(array.getAnnotatedGenericComponentType(), wanted))
                || (type instanceof AnnotatedParameterizedType generic
                        && Arrays.stream(generic.getAnnotatedActualTypeArguments())
                                .anyMatch(argument -> hasAnnotation(argument, wanted)));
    }

    static boolean hasRules(Method getter) {
        Predicate<Annotation> rule = annotation -> annotation instanceof Valid || isConstraint(annotation);
        return Arrays.stream(getter.getAnnotations()).anyMatch(rule)
                || hasAnnotation(getter.getAnnotatedReturnType(), rule);
    }

    private static @Nullable Object call(Method getter, Object bean) {
        try {
            return getter.invoke(bean);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
