package dev.forecheck.validation.internal.binding;

import dev.forecheck.validation.internal.location.DocumentLocation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Maps bound objects back to their origins, meaning the locations in the JSON document from which they were read. Where
 * no origin is known, as for a value that was created in code, property names and indexes are used as they are. The
 * lookup maps are built only when a location is asked for, which never happens for a valid input.
 */
public final class ValueOrigins {
    private DocumentLocation root;

    /**
     * This supplier binds the document again, this time tracking locations. It is null once it has run, and also if the
     * first binding tracked them.
     */
    private @Nullable Supplier<ValueOrigins> secondBinding;

    /**
     * This flag is set if the locations come from a second binding, whose objects are equal to the input's objects but
     * not identical.
     */
    private boolean fromSecondBinding;

    private final List<Map.Entry<Object, BeanOrigin>> unindexed = new ArrayList<>();
    private final IdentityHashMap<Object, BeanOrigin> beans = new IdentityHashMap<>(0);
    private final Map<DocumentLocation, Map<@Nullable Object, DocumentLocation>> keys = new HashMap<>();
    private final IdentityHashMap<Object, Map<@Nullable Object, DocumentLocation>> elements = new IdentityHashMap<>(0);
    private final Map<DocumentLocation, List<DocumentLocation>> pairedElements = new HashMap<>();

    ValueOrigins() {
        this(DocumentLocation.root());
    }

    ValueOrigins(DocumentLocation root) {
        this.root = root;
    }

    /**
     * Creates the mapping from objects to JSON locations for a value that was bound without tracking them. The document
     * is bound a second time to compute the locations when one is first needed.
     */
    ValueOrigins(Supplier<ValueOrigins> secondBinding) {
        this();
        this.secondBinding = secondBinding;
    }

    public synchronized DocumentLocation root() {
        if (secondBinding != null) {
            ValueOrigins second = secondBinding.get();
            secondBinding = null;
            fromSecondBinding = true;
            root = second.root;
            unindexed.addAll(second.unindexed);
        }
        return root;
    }

    /** Returns the location of a property of the bean that was read at {@code location}. */
    public synchronized DocumentLocation member(
            @Nullable Object bean,
            DocumentLocation location,
            String javaName,
            String jsonName,
            boolean isMap,
            int ordinal) {
        unindexed.forEach(entry -> beans.putIfAbsent(entry.getKey(), entry.getValue()));
        unindexed.clear();
        BeanOrigin origin = beans.get(fromSecondBinding ? location.boundValue() : bean);
        return origin == null
                ? location.member(jsonName, ordinal)
                : origin.locationOf(javaName, jsonName, isMap, ordinal);
    }

    /** Returns the location of the map entry with this key. */
    public synchronized DocumentLocation entry(DocumentLocation map, @Nullable Object key) {
        DocumentLocation read =
                keys.computeIfAbsent(map, ValueOrigins::keysByOrder).get(key);
        return read != null ? read : map.member(String.valueOf(key), 0);
    }

    /**
     * Returns the location of a collection's element. The element is found by its value, because a set has no order and
     * a list may have been sorted.
     *
     * @param index the element's index, or null in a set
     */
    public synchronized DocumentLocation element(
            DocumentLocation location,
            @Nullable Integer index,
            @Nullable Object element,
            Supplier<@Nullable Object> container) {
        if (location.kind() == DocumentLocation.JsonKind.OBJECT
                || location.kind() == DocumentLocation.JsonKind.SCALAR) {
            return location;
        }
        if (fromSecondBinding && index != null && container.get() instanceof List<?> items) {
            List<DocumentLocation> paired =
                    pairedElements.computeIfAbsent(location, any -> pairByValue(location, items));
            return index < paired.size() ? paired.get(index) : location.element(index);
        }
        if (index != null && (location.children().isEmpty() || isBoundAt(location.element(index), element))) {
            return location.element(index);
        }
        Object items = location.children().isEmpty() ? container.get() : location;
        DocumentLocation found = items == null
                ? null
                : elements.computeIfAbsent(items, any -> indexByValue(location, items))
                        .get(element);
        return found != null ? found : index != null ? location.element(index) : location;
    }

    void add(Object bean, BeanOrigin origin) {
        unindexed.add(Map.entry(bean, origin));
    }

    void addKey(DocumentLocation member, @Nullable Object key) {
        keys.computeIfAbsent(member.parent(), any -> new HashMap<>()).put(key, member);
    }

    /** Pairs a map's keys with its JSON members by their order, for keys that no tracking deserializer has recorded. */
    private static Map<@Nullable Object, DocumentLocation> keysByOrder(DocumentLocation map) {
        Map<@Nullable Object, DocumentLocation> locations = new HashMap<>();
        if (map.boundValue() instanceof LinkedHashMap<?, ?> entries
                && entries.size() == map.children().size()) {
            Iterator<DocumentLocation> members = map.children().iterator();
            entries.keySet().forEach(key -> locations.put(key, members.next()));
            // A key that appears literally in the document is found by its name, which is safer than its order.
            locations.keySet().removeIf(key -> map.find(String.valueOf(key)) != null);
        }
        return locations;
    }

    /**
     * Returns whether the element was bound at this location. Any scalar location without a recorded value matches,
     * because the elements of a primitive array are not recorded.
     */
    private static boolean isBoundAt(DocumentLocation location, @Nullable Object element) {
        return location.boundValue() == element
                || (location.boundValue() == null && location.kind() == DocumentLocation.JsonKind.SCALAR);
    }

    /**
     * Returns the location of each item of a list whose locations come from a second binding. Equal items get their
     * locations in turn, since two values at one location would not count as duplicates.
     */
    private static List<DocumentLocation> pairByValue(DocumentLocation list, List<?> items) {
        Map<@Nullable Object, Queue<DocumentLocation>> unused = new HashMap<>();
        list.children()
                .forEach(child -> unused.computeIfAbsent(child.boundValue(), any -> new ArrayDeque<>())
                        .add(child));
        List<DocumentLocation> paired = new ArrayList<>(items.size());
        for (Object item : items) {
            Queue<DocumentLocation> equal = unused.get(item);
            paired.add(equal == null || equal.isEmpty() ? list.element(paired.size()) : equal.remove());
        }
        return paired;
    }

    // Items are compared by identity, because two equal elements of one bound collection have different JSON locations.
    @SuppressWarnings("IdentityHashMapUsage")
    private static Map<@Nullable Object, DocumentLocation> indexByValue(DocumentLocation location, Object items) {
        Map<@Nullable Object, DocumentLocation> locations = new IdentityHashMap<>();
        if (items instanceof Iterable<?> iterable) {
            int index = 0;
            for (Object item : iterable) {
                locations.putIfAbsent(item, location.element(index++));
            }
        } else {
            location.children().forEach(child -> locations.putIfAbsent(child.boundValue(), child));
        }
        return locations;
    }
}
