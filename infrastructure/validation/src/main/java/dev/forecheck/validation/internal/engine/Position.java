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
    private final Step step;
    private @Nullable Object value;
    private @Nullable Place place;

    private sealed interface Step {}

    private record Start() implements Step {}

    private record Of(Property property) implements Step {}

    private record Named(String name) implements Step {}

    /** The index is null in a set. */
    private record Element(@Nullable Integer index) implements Step {}

    private record Entry(@Nullable Object key) implements Step {}

    /** Into an Optional or the like, which the document does not show. */
    private record Content() implements Step {}

    private Position(Origins origins, @Nullable Position parent, Step step, @Nullable Object value) {
        this.origins = origins;
        this.parent = parent;
        this.step = step;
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
            value = owner == null ? null : ((Of) step).property().read(owner);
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
        return step instanceof Of of ? of.property() : null;
    }

    /** The property that this is, or is an element of. Null for the input and its own elements. */
    @Nullable
    Position nearestProperty() {
        Position at = this;
        while (at != null && !(at.step instanceof Of)) {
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
                || (step instanceof Of of
                        && (of.property().implicit() || of.property().isJsonPart()))
                || (step instanceof Content && parent.isTopLevel());
    }

    /** Whether this is one of the elements of a collection, array or map. */
    boolean isElement() {
        return step instanceof Element
                || step instanceof Entry
                || (step instanceof Content && requireNonNull(parent).isElement());
    }

    /** Whether a property on the way here, given with its owner, passes the test. */
    boolean passes(BiPredicate<@Nullable Object, Property> test) {
        for (Position at = this; at.parent != null; at = at.parent) {
            if (at.step instanceof Of of && test.test(at.parent.value(), of.property())) {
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
    Finding finding(Violation violation, @Nullable ConstraintDescriptor<?> constraint) {
        return new Finding(violation, place(), cause(constraint, false));
    }

    Cause cause(@Nullable ConstraintDescriptor<?> constraint, boolean standard) {
        Position owner = owner();
        Object bean = owner == null ? null : owner.value();
        return new Cause(
                this::javaPath, value(), bean instanceof MethodCall call ? call.target() : bean, constraint, standard);
    }

    private JavaPath javaPath() {
        Deque<Position> way = new ArrayDeque<>();
        for (Position at = this; at != null; at = at.parent) {
            way.push(at);
        }
        List<JavaPath.Step> steps = new ArrayList<>();
        way.forEach(at -> at.addTo(steps));
        return new JavaPath(steps);
    }

    private void addTo(List<JavaPath.Step> steps) {
        String name =
                step instanceof Of of ? of.property().nodeName() : step instanceof Named named ? named.name() : null;
        int last = steps.size() - 1;
        if (value instanceof MethodCall call) {
            steps.add(JavaPath.Step.method(call.method()));
        } else if (step instanceof Of of && requireNonNull(parent).value instanceof MethodCall) {
            steps.add(
                    JavaPath.Step.parameter(of.property().name(), of.property().ordinal()));
        } else if (name != null && last >= 0 && steps.get(last).getName() == null) {
            steps.set(last, steps.get(last).narrowedTo(name));
        } else if (name != null) {
            steps.add(JavaPath.Step.property(name));
        } else if (step instanceof Element element) {
            steps.add(JavaPath.Step.element(element.index(), null));
        } else if (step instanceof Entry entry) {
            steps.add(JavaPath.Step.element(null, entry.key()));
        }
    }

    /** Without recursion, because a chain of objects can be long. */
    Place place() {
        Deque<Position> unplaced = new ArrayDeque<>(4);
        for (Position at = this; at != null && at.place == null; at = at.parent) {
            unplaced.push(at);
        }
        unplaced.forEach(at -> at.place = at.parent == null ? origins.root() : at.placeIn(at.parent));
        return requireNonNull(place);
    }

    private Place placeIn(Position holder) {
        Place outer = requireNonNull(holder.place);
        if (step instanceof Of of && of.property().wireName() != null) {
            Property property = of.property();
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
        if (step instanceof Named named) {
            return outer.member(named.name(), 0);
        }
        if (step instanceof Element element) {
            return origins.element(outer, element.index(), value, holder::value);
        }
        return step instanceof Entry entry ? origins.entry(outer, entry.key()) : outer;
    }
}
