package dev.forecheck.validation.internal.model;

import com.fasterxml.jackson.core.JsonPointer;
import dev.forecheck.validation.Violation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A place in a document, or a parameter. Binding links the places that it reads into an outline of the document; any
 * other place is made on demand, and counts as absent.
 */
public final class Place {
    private static final int ABSENT_ORDINAL_BASE = 1 << 30;
    private static final int MAX_LINEAR_SEARCH = 16;

    private final @Nullable Place parent;
    /** Null for an element of an array. */
    private final @Nullable String name;

    private final int ordinal;
    private final boolean parameter;
    /** Whether this is a parameter that holds a document, which has places of its own. */
    private boolean jsonPart;

    private Holds kind = Holds.ABSENT;
    private List<Place> children = List.of();
    private @Nullable Map<String, Place> byName;
    private @Nullable Object boundValue;

    /** What the document has at a place. */
    public enum Holds {
        ABSENT,
        NULL,
        SCALAR,
        ARRAY,
        OBJECT
    }

    private Place(@Nullable Place parent, @Nullable String name, int ordinal, boolean parameter) {
        this.parent = parent;
        this.name = name;
        this.ordinal = ordinal;
        this.parameter = parameter;
    }

    public static Place root() {
        return new Place(null, null, 0, false);
    }

    public static Place parameter(String name, int ordinal, boolean holdsDocument) {
        Place location = new Place(null, name, ordinal, true);
        location.jsonPart = holdsDocument;
        return location;
    }

    /** The child at this position, which joins the outline the first time that it is read. */
    public Place addOrGetChild(int position, @Nullable String childName) {
        if (position == children.size()) {
            children = position == 0 ? new ArrayList<>(4) : children;
            children.add(new Place(this, childName, position, false));
            byName = null;
        }
        return children.get(position);
    }

    /** The ordinal orders members that the document lacks. What is no object there stands for its members. */
    public Place member(String member, int absentOrdinal) {
        if ((parameter && !jsonPart) || kind == Holds.SCALAR || kind == Holds.ARRAY) {
            return this;
        }
        Place present = find(member);
        return present != null ? present : new Place(this, member, ABSENT_ORDINAL_BASE + absentOrdinal, false);
    }

    public Place element(int index) {
        if ((parameter && !jsonPart) || kind == Holds.SCALAR) {
            return this;
        }
        return kind == Holds.ARRAY && index >= 0 && index < children.size()
                ? children.get(index)
                : new Place(this, null, index, false);
    }

    /** The place of a violation that was placed outside a run. Call it on the root. */
    public Place resolve(Violation violation) {
        Optional<String> parameterName = violation.parameter();
        Place location = parameterName.map(given -> parameter(given, 0, true)).orElse(this);
        for (JsonPointer rest = JsonPointer.compile(violation.pointer()); !rest.matches(); rest = rest.tail()) {
            boolean index = rest.mayMatchElement() && location.kind != Holds.OBJECT;
            location =
                    index ? location.element(rest.getMatchingIndex()) : location.member(rest.getMatchingProperty(), 0);
        }
        return location;
    }

    public @Nullable Place find(String member) {
        if (children.size() <= MAX_LINEAR_SEARCH) {
            for (Place child : children) {
                if (member.equals(child.name)) {
                    return child;
                }
            }
            return null;
        }
        if (byName == null) {
            byName = new HashMap<>();
            for (Place child : children) {
                byName.put(child.segment(), child);
            }
        }
        return byName.get(member);
    }

    public @Nullable Place parent() {
        return parent;
    }

    public List<Place> children() {
        return children;
    }

    public Holds kind() {
        return kind;
    }

    public void setKind(Holds what) {
        kind = what;
    }

    /** The Java value that was made of this place. */
    public @Nullable Object boundValue() {
        return boundValue;
    }

    public void setBoundValue(@Nullable Object value) {
        boundValue = value;
    }

    public String segment() {
        return name != null ? name : Integer.toString(ordinal);
    }

    public Violation applyTo(Violation violation) {
        Violation placed = violation.at(steps().stream().map(Place::segment).toArray());
        return top().parameter ? placed.inParameter(top().segment()) : placed;
    }

    /** Equal for equal places: a JSON Pointer, which may follow {@code ?} and a parameter's name. */
    @Override
    public String toString() {
        StringBuilder pointer = new StringBuilder(top().parameter ? "?" + top().name : "");
        steps().forEach(step -> pointer.append('/').append(escapeSegment(step.segment())));
        return pointer.toString();
    }

    public static String escapeSegment(String segment) {
        return segment.replace("~", "~0").replace("/", "~1");
    }

    /** Parameters first, then as the places stand in the document, absent members last. */
    public static <T> List<T> inDocumentOrder(List<T> items, Function<T, Place> location) {
        return items.stream()
                .map(item -> Map.entry(location.apply(item).sortKey(), item))
                .sorted((a, b) -> Arrays.compare(a.getKey(), b.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }

    private int[] sortKey() {
        return IntStream.concat(
                        top().parameter ? IntStream.of(0, top().ordinal) : IntStream.of(1),
                        steps().stream().mapToInt(step -> step.ordinal))
                .toArray();
    }

    private Place top() {
        Place top = this;
        while (top.parent != null) {
            top = top.parent;
        }
        return top;
    }

    private Deque<Place> steps() {
        Deque<Place> steps = new ArrayDeque<>();
        for (Place step = this; step.parent != null; step = step.parent) {
            steps.addFirst(step);
        }
        return steps;
    }
}
