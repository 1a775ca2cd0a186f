package dev.forecheck.validation;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One object of an input's graph. */
record Node(
        Object value,
        Model model,
        Location location,
        Set<Class<?>> groups,
        @Nullable Node parent) {

    boolean isInside(Object other) {
        for (Node node = this; node != null; node = node.parent) {
            if (node.value == other) {
                return true;
            }
        }
        return false;
    }

    /** This or the nearest enclosing object that has the property. */
    Node owning(String property) {
        for (Node node = this; node != null; node = node.parent) {
            if (node.model.property(property) != null) {
                return node;
            }
        }
        throw new IllegalStateException(model.name() + " has no property '" + property + "' for its scope");
    }

    /** Translates Java names and indexes below this object. */
    Location resolve(Iterable<?> path, Models models) {
        Location place = location;
        Model owner = model;
        for (Object segment : path) {
            Property property = owner == null ? null : owner.property(segment.toString());
            if (segment instanceof Integer index) {
                place = place.child(index);
            } else if (property == null) {
                place = place.child(segment, 0);
            } else {
                place = property.in(place);
                owner = models.ofClass(property.innermostType());
            }
        }
        return place;
    }
}
