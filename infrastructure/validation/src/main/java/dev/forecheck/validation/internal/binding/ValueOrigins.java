package dev.forecheck.validation.internal.binding;

import dev.forecheck.validation.internal.location.DocumentLocation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Leads from bound objects back to the document. Where no origin is known, as for a value that was made in code, names
 * and indexes are taken as they are. Indexes are built only when a place is asked for, which a valid input never does.
 */
public final class ValueOrigins {
    private DocumentLocation root;

    /** Binds the document again with places. It is null once that is done, and if the first binding noted them. */
    private @Nullable Supplier<ValueOrigins> secondBinding;

    /** Whether the places come from a second binding, whose objects are equal to the input's and not the same. */
    private boolean fromSecondBinding;

    private final List<Map.Entry<Object, BeanOrigin>> unindexed = new ArrayList<>();
    private final IdentityHashMap<Object, BeanOrigin> beans = new IdentityHashMap<>(0);
    private final Map<DocumentLocation, Map<@Nullable Object, DocumentLocation>> keys = new HashMap<>();
    private final IdentityHashMap<Object, Map<@Nullable Object, DocumentLocation>> elements = new IdentityHashMap<>(0);

    ValueOrigins() {
        this(DocumentLocation.root());
    }

    ValueOrigins(DocumentLocation root) {
        this.root = root;
    }

    /** Creates the origins of a value that was bound without places. They are worked out when one is first needed. */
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

    /** The place of a property of an object that stands at {@code place}. */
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

    /** The place of a map's entry. */
    public synchronized DocumentLocation entry(DocumentLocation map, @Nullable Object key) {
        DocumentLocation read =
                keys.computeIfAbsent(map, ValueOrigins::keysByOrder).get(key);
        return read != null ? read : map.member(String.valueOf(key), 0);
    }

    /**
     * The place of an element. It is found by its value, because a set has no order and a list may have been sorted.
     *
     * @param index null in a set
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

    /** For keys that no watched deserializer made. */
    private static Map<@Nullable Object, DocumentLocation> keysByOrder(DocumentLocation map) {
        Map<@Nullable Object, DocumentLocation> locations = new HashMap<>();
        if (map.boundValue() instanceof LinkedHashMap<?, ?> entries
                && entries.size() == map.children().size()) {
            Iterator<DocumentLocation> members = map.children().iterator();
            entries.keySet().forEach(key -> locations.put(key, members.next()));
            // A key that stands in the document as it is needs no guess.
            locations.keySet().removeIf(key -> map.find(String.valueOf(key)) != null);
        }
        return locations;
    }

    /** An element of a primitive array has no value noted. */
    private boolean isBoundAt(DocumentLocation location, @Nullable Object element) {
        return (fromSecondBinding ? Objects.equals(location.boundValue(), element) : location.boundValue() == element)
                || (location.boundValue() == null && location.kind() == DocumentLocation.JsonKind.SCALAR);
    }

    @SuppressWarnings("IdentityHashMapUsage") // Equal elements of one binding have different places.
    private Map<@Nullable Object, DocumentLocation> indexByValue(DocumentLocation location, Object items) {
        Map<@Nullable Object, DocumentLocation> locations =
                fromSecondBinding ? new HashMap<>() : new IdentityHashMap<>();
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
