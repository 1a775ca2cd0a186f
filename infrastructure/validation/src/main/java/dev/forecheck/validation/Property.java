package dev.forecheck.validation;

import com.fasterxml.jackson.databind.JavaType;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A field, getter or method parameter of a {@link Model}.
 *
 * @param wireName its JSON name or parameter name; null for a request body or a bean of parameters
 * @param conversions the groups that {@code @ConvertGroup} replaces below it
 * @param needsData whether it has a {@link PreloadedConstraint}
 */
record Property(
        String name,
        @Nullable String wireName,
        boolean parameter,
        int ordinal,
        JavaType type,
        Function<Object, @Nullable Object> reader,
        boolean exempt,
        boolean cascaded,
        Map<Class<?>, Class<?>> conversions,
        List<LookupRule> rules,
        boolean needsData) {

    Location in(Location owner) {
        if (wireName == null) {
            return owner;
        }
        return parameter ? Location.parameter(wireName, ordinal) : owner.child(wireName, ordinal);
    }

    /** The type inside any lists, maps, arrays and optionals. */
    Class<?> innermostType() {
        JavaType inner = type;
        while (inner.getContentType() != null) {
            inner = inner.getContentType();
        }
        return inner.getRawClass();
    }
}
