package dev.forecheck.validation;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A readable field, getter or argument. */
@SuppressWarnings("ArrayRecordComponent")
record Member(JavaType type, Annotation[] annotations, Function<Object, @Nullable Object> reader) {

    static Member of(Field field, ObjectMapper mapper) {
        return new Member(mapper.constructType(field.getGenericType()), field.getAnnotations(), bean -> {
            try {
                return field.get(bean);
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    static Optional<Member> getter(Class<?> type, String property, ObjectMapper mapper) {
        return Arrays.stream(type.getMethods())
                .filter(method -> method.getParameterCount() == 0
                        && method.getName().replaceFirst("^(get|is|has)", "").equalsIgnoreCase(property)
                        && method.trySetAccessible())
                .findFirst()
                .map(method -> new Member(
                        mapper.constructType(method.getGenericReturnType()), method.getAnnotations(), bean -> {
                            try {
                                return method.invoke(bean);
                            } catch (ReflectiveOperationException e) {
                                throw new IllegalStateException(e);
                            }
                        }));
    }
}
