package dev.forecheck.validation.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.binding.Origins;
import dev.forecheck.validation.internal.model.Cause;
import dev.forecheck.validation.internal.model.Finding;
import dev.forecheck.validation.internal.model.JavaPath;
import dev.forecheck.validation.internal.model.MethodCall;
import dev.forecheck.validation.internal.model.Place;
import dev.forecheck.validation.internal.model.Property;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** The way from an input to a value inside it. Its {@link Place} in the document is worked out only if it is needed. */
final class Position {
    private static final Object UNREAD = new Object();

    private final Origins origins;
    private final @Nullable Position parent;
    private final Step segment;
    private @Nullable Object value;
    private @Nullable Place location;

    private sealed interface Step {}

    private record Start() implements Step {}

    private record Of(Property property) implements Step {}

    private record Named(String name) implements Step {}

    /** The index is null in a set. */
    private record Element(@Nullable Integer index) implements Step {}

    private record Entry(@Nullable Object key) implements Step {}

    /** Into an Optional or the like, which the document does not show. */
    private record Content() implements Step {}

    private Position(Origins origins, @Nullable Position parent, Step segment, @Nullable Object value) {
        this.origins = origins;
        this.parent = parent;
        this.segment = segment;
        this.value = value;
    }

    static Position root(@Nullable Object value, Origins origins) {
        return new Position(origins, null, new Start(), value);
    }

    /** Its value is read when it is first asked for. */
    Position property(Property property) {
        return new Position(origins, this, new Of(property), UNREAD);
    }

    Position property(Property property, @Nullable Object known) {
        return new Position(origins, this, new Of(property), known);
    }

    /** For a name that is no property. */
    Position named(String name) {
        return new Position(origins, this, new Named(name), null);
    }

    Position element(@Nullable Integer index, @Nullable Object element) {
        return new Position(origins, this, new Element(index), element);
    }

    /** Of a map's key as well as its value. */
    Position entry(@Nullable Object key, @Nullable Object keyOrValue) {
        return new Position(origins, this, new Entry(key), keyOrValue);
    }

    Position content(@Nullable Object content) {
        return new Position(origins, this, new Content(), content);
    }

    @Nullable
    Object value() {
        if (value == UNREAD) {
            Object owner = requireNonNull(parent).value();
            value = owner == null ? null : ((Of) segment).property().read(owner);
        }
        return value;
    }

    @Nullable
    Position parent() {
        return parent;
    }

    /** Null unless the last step is a property. */
    @Nullable
    Property property() {
        return segment instanceof Of propertySegment ? propertySegment.property() : null;
    }

    /** The property that this is, or is an element of. Null for the input and its own elements. */
    @Nullable
    Position nearestProperty() {
        Position at = this;
        while (at != null && !(at.segment instanceof Of)) {
            at = at.parent;
        }
        return at;
    }

    /** The object that has the {@link #nearestProperty}. */
    @Nullable
    Position owner() {
        Position property = nearestProperty();
        return property == null ? null : property.parent;
    }

    /** Whether this is the input, or the body or a JSON part of a call. */
    boolean isTopLevel() {
        return parent == null
                || (segment instanceof Of propertySegment
                        && (propertySegment.property().implicit()
                                || propertySegment.property().isJsonPart()))
                || (segment instanceof Content && parent.isTopLevel());
    }

    /** Whether this is one of the elements of a collection, array or map. */
    boolean isElement() {
        return segment instanceof Element
                || segment instanceof Entry
                || (segment instanceof Content && requireNonNull(parent).isElement());
    }

    /** Whether a property on the way here, given with its owner, passes the test. */
    boolean anyPropertyOnPath(BiPredicate<@Nullable Object, Property> test) {
        for (Position at = this; at.parent != null; at = at.parent) {
            if (at.segment instanceof Of propertySegment && test.test(at.parent.value(), propertySegment.property())) {
                return true;
            }
        }
        return false;
    }

    boolean isInside(Object object) {
        for (Position at = this; at != null; at = at.parent) {
            if (at.value == object) {
                return true;
            }
        }
        return false;
    }

    /** @param constraint null if no annotation stands for the rule */
    Finding locate(Violation violation, @Nullable ConstraintDescriptor<?> constraint) {
        return new Finding(violation, location(), details(constraint, false));
    }

    Cause details(@Nullable ConstraintDescriptor<?> constraint, boolean foundByPlainValidation) {
        Position owner = owner();
        Object bean = owner == null ? null : owner.value();
        return new Cause(
                this::beanValidationPath,
                value(),
                bean instanceof MethodCall call ? call.target() : bean,
                constraint,
                foundByPlainValidation);
    }

    private JavaPath beanValidationPath() {
        Deque<Position> ancestors = new ArrayDeque<>();
        for (Position at = this; at != null; at = at.parent) {
            ancestors.push(at);
        }
        List<JavaPath.Step> steps = new ArrayList<>();
        ancestors.forEach(at -> at.addTo(steps));
        return new JavaPath(steps);
    }

    private void addTo(List<JavaPath.Step> steps) {
        String name = segment instanceof Of propertySegment
                ? propertySegment.property().nodeName()
                : segment instanceof Named named ? named.name() : null;
        int last = steps.size() - 1;
        if (value instanceof MethodCall call) {
            steps.add(JavaPath.Step.method(call.method()));
        } else if (segment instanceof Of propertySegment && requireNonNull(parent).value instanceof MethodCall) {
            steps.add(JavaPath.Step.parameter(
                    propertySegment.property().name(),
                    propertySegment.property().ordinal()));
        } else if (name != null && last >= 0 && steps.get(last).getName() == null) {
            steps.set(last, steps.get(last).withProperty(name));
        } else if (name != null) {
            steps.add(JavaPath.Step.property(name));
        } else if (segment instanceof Element element) {
            steps.add(JavaPath.Step.element(element.index(), null));
        } else if (segment instanceof Entry entry) {
            steps.add(JavaPath.Step.element(null, entry.key()));
        }
    }

    /** Without recursion, because a chain of objects can be long. */
    Place location() {
        Deque<Position> unlocated = new ArrayDeque<>(4);
        for (Position at = this; at != null && at.location == null; at = at.parent) {
            unlocated.push(at);
        }
        unlocated.forEach(at -> at.location = at.parent == null ? origins.root() : at.locationIn(at.parent));
        return requireNonNull(location);
    }

    private Place locationIn(Position holder) {
        Place outer = requireNonNull(holder.location);
        if (segment instanceof Of propertySegment && propertySegment.property().wireName() != null) {
            Property property = propertySegment.property();
            String name = requireNonNull(property.wireName());
            return property.parameter()
                    ? Place.parameter(name, property.ordinal(), property.isJsonPart())
                    : origins.member(
                            holder.value(),
                            outer,
                            property.name(),
                            name,
                            property.type().isMapLikeType(),
                            property.ordinal());
        }
        if (segment instanceof Named named) {
            return outer.member(named.name(), 0);
        }
        if (segment instanceof Element element) {
            return origins.element(outer, element.index(), value, holder::value);
        }
        return segment instanceof Entry entry ? origins.entry(outer, entry.key()) : outer;
    }
}
