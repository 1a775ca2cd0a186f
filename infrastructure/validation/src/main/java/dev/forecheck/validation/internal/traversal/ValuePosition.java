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

/** The way from an input to a value inside it. Its {@link DocumentLocation} in the document is worked out only if it is needed. */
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

    /** The index is null in a set. */
    private record ElementSegment(@Nullable Integer index) implements Segment {}

    private record EntrySegment(@Nullable Object key) implements Segment {}

    /** Into an Optional or the like, which the document does not show. */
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

    /** Its value is read when it is first asked for. */
    public ValuePosition property(Property property) {
        return new ValuePosition(origins, this, new PropertySegment(property), UNREAD);
    }

    public ValuePosition property(Property property, @Nullable Object known) {
        return new ValuePosition(origins, this, new PropertySegment(property), known);
    }

    /** For a name that is no property. */
    public ValuePosition named(String name) {
        return new ValuePosition(origins, this, new NameSegment(name), null);
    }

    public ValuePosition element(@Nullable Integer index, @Nullable Object element) {
        return new ValuePosition(origins, this, new ElementSegment(index), element);
    }

    /** Of a map's key as well as its value. */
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

    /** Null unless the last step is a property. */
    public @Nullable Property property() {
        return segment instanceof PropertySegment propertySegment ? propertySegment.property() : null;
    }

    /** The property that this is, or is an element of. Null for the input and its own elements. */
    public @Nullable ValuePosition nearestProperty() {
        ValuePosition at = this;
        while (at != null && !(at.segment instanceof PropertySegment)) {
            at = at.parent;
        }
        return at;
    }

    /** The object that has the {@link #nearestProperty}. */
    public @Nullable ValuePosition owner() {
        ValuePosition property = nearestProperty();
        return property == null ? null : property.parent;
    }

    /** Whether this is the input, or the body or a JSON part of a call. */
    public boolean isTopLevel() {
        return parent == null
                || (segment instanceof PropertySegment propertySegment
                        && (propertySegment.property().implicit()
                                || propertySegment.property().isJsonPart()))
                || (segment instanceof ContentSegment && parent.isTopLevel());
    }

    /** Whether this is one of the elements of a collection, array or map. */
    public boolean isElement() {
        return segment instanceof ElementSegment
                || segment instanceof EntrySegment
                || (segment instanceof ContentSegment && requireNonNull(parent).isElement());
    }

    /** Whether a property on the way here, given with its owner, passes the test. */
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

    /** @param constraint null if no annotation stands for the rule */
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

    /** Without recursion, because a chain of objects can be long. */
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
