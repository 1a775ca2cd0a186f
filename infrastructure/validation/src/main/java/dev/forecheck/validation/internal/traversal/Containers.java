package dev.forecheck.validation.internal.traversal;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gives uniform access to the contents of collections, maps, arrays and optionals. */
public final class Containers {
    public static final int INNERMOST = Integer.MAX_VALUE;

    private Containers() {}

    public static boolean isContainer(@Nullable Object value) {
        return value instanceof Collection<?>
                || value instanceof Map<?, ?>
                || value instanceof Optional<?>
                || value instanceof Object[];
    }

    /** Returns the number of elements in a collection, map or array, and zero for any other value. */
    static int size(@Nullable Object value) {
        if (value instanceof Collection<?> items) {
            return items.size();
        }
        return value instanceof Map<?, ?> map ? map.size() : value instanceof Object[] items ? items.length : 0;
    }

    /**
     * Visits the non-null values that are nested {@code depth} containers deep, or less deep where the containers end
     * earlier.
     */
    public static void visit(ValuePosition at, int depth, Consumer<ValuePosition> visitor) {
        if (depth > 0 && isContainer(at.value())) {
            forEachElement(at, element -> visit(element, depth - 1, visitor));
        } else if (at.value() != null) {
            visitor.accept(at);
        }
    }

    /** Calls the visitor for each element of a container. The elements of a map are its values. */
    static void forEachElement(ValuePosition at, Consumer<ValuePosition> visitor) {
        Object value = at.value() instanceof Object[] array ? Arrays.asList(array) : at.value();
        if (value instanceof Optional<?> optional) {
            visitor.accept(at.content(optional.orElse(null)));
        } else if (value instanceof Map<?, ?> map) {
            map.forEach((key, item) -> visitor.accept(at.entry(key, item)));
        } else if (value instanceof Iterable<?> items) {
            int index = 0;
            for (Object item : items) {
                visitor.accept(at.element(value instanceof List<?> ? Integer.valueOf(index++) : null, item));
            }
        }
    }

    public static void forEachKey(ValuePosition at, Consumer<ValuePosition> visitor) {
        if (at.value() instanceof Map<?, ?> map) {
            map.keySet().forEach(key -> visitor.accept(at.entry(key, key)));
        }
    }

    /** Returns the container's element at an index or key, or null if there is none. */
    public static @Nullable Object get(@Nullable Object container, Object indexOrKey) {
        Object value = container instanceof Object[] array ? Arrays.asList(array) : container;
        if (value instanceof Map<?, ?> map) {
            try {
                return map.get(indexOrKey);
            } catch (ClassCastException keyOfAnotherType) {
                return null;
            }
        }
        if (!(value instanceof Collection<?> items && indexOrKey instanceof Integer index)
                || index < 0
                || index >= items.size()) {
            return null;
        }
        return items instanceof List<?> list ? list.get(index) : items.toArray()[index];
    }
}
