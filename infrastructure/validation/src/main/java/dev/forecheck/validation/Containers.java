package dev.forecheck.validation;

import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Looks into lists, maps, arrays and optionals. */
final class Containers {
    static final int INNERMOST = Integer.MAX_VALUE;

    private Containers() {}

    /** Visits the non-null values that lie {@code depth} containers deep, or less deep where containers end. */
    static void visit(@Nullable Object value, Location place, int depth, BiConsumer<Object, Location> visitor) {
        if (value == null) {
            return;
        }
        if (depth == 0) {
            visitor.accept(value, place);
        } else if (value instanceof Optional<?> optional) {
            visit(optional.orElse(null), place, depth - 1, visitor);
        } else if (value instanceof Map<?, ?> map) {
            int ordinal = 0;
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                visit(entry.getValue(), place.child(String.valueOf(entry.getKey()), ordinal++), depth - 1, visitor);
            }
        } else if (value instanceof Collection<?> items) {
            int index = 0;
            for (Object item : items) {
                visit(item, place.child(index++), depth - 1, visitor);
            }
        } else if (value instanceof Object[] items) {
            visit(Arrays.asList(items), place, depth, visitor);
        } else {
            visitor.accept(value, place);
        }
    }
}
