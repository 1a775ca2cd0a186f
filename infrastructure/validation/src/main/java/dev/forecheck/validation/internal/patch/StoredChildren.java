package dev.forecheck.validation.internal.patch;

import dev.forecheck.validation.internal.model.EntityMapping;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds, among the children that an entity has in one association, the child that an element of a patch updates. */
final class StoredChildren {
    private final PropertyAssignment assignment;
    private final EntityMapping entities;
    private final @Nullable Object current;

    /** The children are indexed by id on first use, so that a lazy collection is not read unless a child is sent. */
    private @Nullable Map<Object, Object> byId;

    /**
     * Wraps the stored value of the association that the assignment writes to.
     *
     * @param current the association's collection or single entity, or null if it has none
     */
    StoredChildren(PropertyAssignment assignment, @Nullable Object current) {
        this.assignment = assignment;
        this.entities = assignment.models().entities();
        this.current = current;
    }

    /** Returns whether the stored children are available without a query, which is also true if there are none. */
    boolean isLoaded() {
        return current == null || entities.unproxyIfLoaded(current) != null;
    }

    /**
     * Returns the stored child that this element updates, or null if the element is a new child. An element without an
     * id updates the child of a to-one association, and is new in a collection.
     */
    @Nullable
    Object updatedBy(Object element) {
        Object id = assignment.idIn(element);
        if (id == null) {
            return assignment.isToMany() || current == null ? null : entities.unproxyIfLoaded(current);
        }
        if (byId == null) {
            byId = indexById();
        }
        Object child = byId.get(id);
        return child == null ? null : entities.unproxyIfLoaded(child);
    }

    private Map<Object, Object> indexById() {
        Map<Object, Object> index = new HashMap<>();
        Stream<?> children = current instanceof Collection<?> items ? items.stream() : Stream.ofNullable(current);
        children.forEach(child -> {
            Object id = child == null ? null : entities.idOf(child);
            if (id != null) {
                index.putIfAbsent(id, child);
            }
        });
        return index;
    }
}
