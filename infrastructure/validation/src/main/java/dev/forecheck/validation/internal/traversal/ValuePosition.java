package dev.forecheck.validation.internal.traversal;

import static java.util.Objects.requireNonNull;

import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.binding.ValueOrigins;
import dev.forecheck.validation.internal.location.BeanValidationPath;
import dev.forecheck.validation.internal.location.DocumentLocation;
import dev.forecheck.validation.internal.location.LocatedViolation;
import dev.forecheck.validation.internal.location.ViolationDetails;
import dev.forecheck.validation.internal.model.MethodCall;
import dev.forecheck.validation.internal.model.Property;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The position of a Java value inside a validated input, meaning the path of properties and elements that leads to it.
 * The matching {@link DocumentLocation} in the JSON document is computed only when it is needed.
 */
public final class ValuePosition {
    private static final Object UNREAD = new Object();

    private final ValueOrigins origins;
    private final @Nullable ValuePosition parent;
    private final Segment segment;
    private @Nullable Object value;
    private @Nullable DocumentLocation location;

    private sealed interface Segment {}

    private record RootSegment() implements Segment {}

    private record PropertySegment(Property property) implements Segment {}

    private record NameSegment(String name) implements Segment {}

    /** A path segment that leads to an element of a collection or array. The index is null in a set. */
    private record ElementSegment(@Nullable Integer index) implements Segment {}

    private record EntrySegment(@Nullable Object key) implements Segment {}

    /**
     * A path segment that leads into an {@code Optional} or a similar wrapper, which does not appear in the JSON
     * document.
     */
    private record ContentSegment() implements Segment {}

    private ValuePosition(
            ValueOrigins origins, @Nullable ValuePosition parent, Segment segment, @Nullable Object value) {
        this.origins = origins;
        this.parent = parent;
        this.segment = segment;
        this.value = value;
    }

    public static ValuePosition root(@Nullable Object value, ValueOrigins origins) {
        return new ValuePosition(origins, null, new RootSegment(), value);
    }

    /** Returns the position of a property of this object. The property's value is read when it is first asked for. */
    public ValuePosition property(Property property) {
        return new ValuePosition(origins, this, new PropertySegment(property), UNREAD);
    }

    public ValuePosition property(Property property, @Nullable Object known) {
        return new ValuePosition(origins, this, new PropertySegment(property), known);
    }

    /**
     * Returns the position in the input of a member that this object has no property for. A validator can report a
     * violation under any name, and that name then becomes the last step of its pointer.
     */
    public ValuePosition named(String name) {
        return new ValuePosition(origins, this, new NameSegment(name), null);
    }

    public ValuePosition element(@Nullable Integer index, @Nullable Object element) {
        return new ValuePosition(origins, this, new ElementSegment(index), element);
    }

    /**
     * Returns the position of an entry of this map. The entry's key and its value share one location in the document.
     */
    public ValuePosition entry(@Nullable Object key, @Nullable Object keyOrValue) {
        return new ValuePosition(origins, this, new EntrySegment(key), keyOrValue);
    }

    public ValuePosition content(@Nullable Object content) {
        return new ValuePosition(origins, this, new ContentSegment(), content);
    }

    public @Nullable Object value() {
        if (value == UNREAD) {
            Object owner = requireNonNull(parent).value();
            value = owner == null
                    ? null
                    : ((PropertySegment) segment).property().read(owner);
        }
        return value;
    }

    public @Nullable ValuePosition parent() {
        return parent;
    }

    /** Returns the property that this path into the input ends with, or null if its last segment is not a property. */
    public @Nullable Property property() {
        return segment instanceof PropertySegment propertySegment ? propertySegment.property() : null;
    }

    /**
     * Returns the position of the property that holds this value, directly or as an element. Returns null for the input
     * itself and for its own elements.
     */
    public @Nullable ValuePosition nearestProperty() {
        ValuePosition at = this;
        while (at != null && !(at.segment instanceof PropertySegment)) {
            at = at.parent;
        }
        return at;
    }

    /**
     * Returns the position of the object that has the {@link #nearestProperty}, or null if there is no such property.
     */
    public @Nullable ValuePosition owner() {
        ValuePosition property = nearestProperty();
        return property == null ? null : property.parent;
    }

    /**
     * Returns whether this path leads to the validated input itself, or to the body or a JSON form part of a method
     * call.
     */
    public boolean isTopLevel() {
        return parent == null
                || (segment instanceof PropertySegment propertySegment
                        && (propertySegment.property().implicit()
                                || propertySegment.property().isJsonPart()))
                || (segment instanceof ContentSegment && parent.isTopLevel());
    }

    /** Returns whether this path into the input ends at an element of a collection, array or map. */
    public boolean isElement() {
        return segment instanceof ElementSegment
                || segment instanceof EntrySegment
                || (segment instanceof ContentSegment && requireNonNull(parent).isElement());
    }

    /**
     * Returns whether any property on the path from the input to this value passes the test, which is given the
     * property's owner too.
     */
    public boolean anyPropertyOnPath(BiPredicate<@Nullable Object, Property> test) {
        for (ValuePosition at = this; at.parent != null; at = at.parent) {
            if (at.segment instanceof PropertySegment propertySegment
                    && test.test(at.parent.value(), propertySegment.property())) {
                return true;
            }
        }
        return false;
    }

    public boolean isInside(Object object) {
        for (ValuePosition at = this; at != null; at = at.parent) {
            if (at.value == object) {
                return true;
            }
        }
        return false;
    }

    /**
     * Attaches to a violation where this value is in the JSON document, and the details that a
     * {@code ConstraintViolation} needs.
     *
     * @param constraint the failed constraint, or null if the rule has no annotation
     */
    public LocatedViolation locate(Violation violation, @Nullable ConstraintDescriptor<?> constraint) {
        return new LocatedViolation(violation, location(), details(constraint, false));
    }

    public ViolationDetails details(@Nullable ConstraintDescriptor<?> constraint, boolean foundByPlainValidation) {
        ValuePosition owner = owner();
        Object bean = owner == null ? null : owner.value();
        return new ViolationDetails(
                this::beanValidationPath,
                value(),
                bean instanceof MethodCall call ? call.target() : bean,
                constraint,
                foundByPlainValidation);
    }

    private BeanValidationPath beanValidationPath() {
        Deque<ValuePosition> ancestors = new ArrayDeque<>();
        for (ValuePosition at = this; at != null; at = at.parent) {
            ancestors.push(at);
        }
        List<BeanValidationPath.PathNode> steps = new ArrayList<>();
        ancestors.forEach(at -> at.addTo(steps));
        return new BeanValidationPath(steps);
    }

    private void addTo(List<BeanValidationPath.PathNode> steps) {
        String name = segment instanceof PropertySegment propertySegment
                ? propertySegment.property().nodeName()
                : segment instanceof NameSegment named ? named.name() : null;
        int last = steps.size() - 1;
        if (value instanceof MethodCall call) {
            steps.add(BeanValidationPath.PathNode.method(call.method()));
        } else if (segment instanceof PropertySegment propertySegment
                && requireNonNull(parent).value instanceof MethodCall) {
            steps.add(BeanValidationPath.PathNode.parameter(
                    propertySegment.property().name(),
                    propertySegment.property().ordinal()));
        } else if (name != null && last >= 0 && steps.get(last).getName() == null) {
            steps.set(last, steps.get(last).withProperty(name));
        } else if (name != null) {
            steps.add(BeanValidationPath.PathNode.property(name));
        } else if (segment instanceof ElementSegment element) {
            steps.add(BeanValidationPath.PathNode.element(element.index(), null));
        } else if (segment instanceof EntrySegment entry) {
            steps.add(BeanValidationPath.PathNode.element(null, entry.key()));
        }
    }

    /**
     * Returns the location of this value in the JSON document. It avoids recursion, because a chain of objects can be
     * long.
     */
    public DocumentLocation location() {
        Deque<ValuePosition> unlocated = new ArrayDeque<>(4);
        for (ValuePosition at = this; at != null && at.location == null; at = at.parent) {
            unlocated.push(at);
        }
        unlocated.forEach(at -> at.location = at.parent == null ? origins.root() : at.locationIn(at.parent));
        return requireNonNull(location);
    }

    private DocumentLocation locationIn(ValuePosition holder) {
        DocumentLocation outer = requireNonNull(holder.location);
        if (segment instanceof PropertySegment propertySegment
                && propertySegment.property().wireName() != null) {
            Property property = propertySegment.property();
            String name = requireNonNull(property.wireName());
            return property.parameter()
                    ? DocumentLocation.parameter(name, property.ordinal(), property.isJsonPart())
                    : origins.member(
                            holder.value(),
                            outer,
                            property.name(),
                            name,
                            property.type().isMapLikeType(),
                            property.ordinal());
        }
        if (segment instanceof NameSegment named) {
            return outer.member(named.name(), 0);
        }
        if (segment instanceof ElementSegment element) {
            return origins.element(outer, element.index(), value, holder::value);
        }
        return segment instanceof EntrySegment entry ? origins.entry(outer, entry.key()) : outer;
    }
}
