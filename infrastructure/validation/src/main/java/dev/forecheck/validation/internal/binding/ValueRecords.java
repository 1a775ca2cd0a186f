package dev.forecheck.validation.internal.binding;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Recognises records that hold only scalars, lists and other such records. Two bindings of one document give equal
 * values for them, so the locations of one binding also serve the other.
 */
final class ValueRecords {
    private static final ClassValue<Boolean> IS_VALUE_RECORD = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return type.isRecord() && isValue(type, new HashSet<>());
        }
    };

    private ValueRecords() {}

    static boolean isValueRecord(Class<?> type) {
        return IS_VALUE_RECORD.get(type);
    }

    private static boolean isValue(Type type, Set<Type> seen) {
        if (type instanceof ParameterizedType generic) {
            return generic.getRawType() == List.class && isValue(generic.getActualTypeArguments()[0], seen);
        }
        if (!(type instanceof Class<?> plain)) {
            return false;
        }
        if (plain.isRecord()) {
            return !seen.add(plain)
                    || Stream.of(plain.getRecordComponents())
                            .allMatch(component -> isValue(component.getGenericType(), seen));
        }
        return plain.isPrimitive()
                || plain.isEnum()
                || (plain.getClassLoader() == null && Comparable.class.isAssignableFrom(plain));
    }
}
