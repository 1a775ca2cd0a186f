package dev.forecheck.validation.internal.traversal;

import static java.util.Objects.requireNonNull;

import dev.forecheck.validation.internal.model.Models;
import dev.forecheck.validation.internal.model.Property;
import dev.forecheck.validation.internal.rules.LookupRule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the properties of an input that a rule's {@code scope} names. */
public final class ScopeProperties {
    private ScopeProperties() {}

    /**
     * Returns the position of each property in the rule's scope, by the name that the annotation gives. Returns null if
     * any of them cannot be found.
     */
    public static @Nullable List<ValuePosition> resolveScope(LookupRule rule, ValuePosition at, Models models) {
        if (rule.scope().isEmpty()) {
            return List.of();
        }
        List<ValuePosition> parts = new ArrayList<>();
        for (String name : rule.scope()) {
            ValuePosition part = findNearest(at.owner(), List.of(name), models);
            if (part == null) {
                return null;
            }
            parts.add(part);
        }
        return parts;
    }

    /** Finds a property with one of these names in the object, or else in the nearest enclosing object that has one. */
    public static @Nullable ValuePosition findNearest(
            @Nullable ValuePosition object, List<String> names, Models models) {
        for (ValuePosition owner = object; owner != null; owner = owner.owner()) {
            ValuePosition found = findIn(owner, names, models);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** Finds a property of the object with one of these names, which may be paths such as {@code address.zip}. */
    public static @Nullable ValuePosition findIn(ValuePosition object, List<String> names, Models models) {
        for (String name : names) {
            ValuePosition found = followPath(object, name, models);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /**
     * Follows a dotted property path from the object. If a value on the path is null, the position of that null is
     * returned.
     */
    private static @Nullable ValuePosition followPath(ValuePosition object, String path, Models models) {
        int dot = path.indexOf('.');
        Property property = models.of(requireNonNull(object.value())).property(dot < 0 ? path : path.substring(0, dot));
        if (property == null) {
            return null;
        }
        ValuePosition found = object.property(property);
        return dot < 0 || found.value() == null ? found : followPath(found, path.substring(dot + 1), models);
    }
}
