package dev.forecheck.validation.internal.location;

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
public final class DocumentLocation {
    private static final int ABSENT_ORDINAL_BASE = 1 << 30;
    private static final int MAX_LINEAR_SEARCH = 16;

    private final @Nullable DocumentLocation parent;
    /** Null for an element of an array. */
    private final @Nullable String name;

    private final int ordinal;
    private final boolean parameter;
    /** Whether this is a parameter that holds a document, which has places of its own. */
    private boolean jsonPart;

    private JsonKind kind = JsonKind.ABSENT;
    private List<DocumentLocation> children = List.of();
    private @Nullable Map<String, DocumentLocation> byName;
    private @Nullable Object boundValue;

    /** What the document has at a place. */
    public enum JsonKind {
        ABSENT,
        NULL,
        SCALAR,
        ARRAY,
        OBJECT
    }

    private DocumentLocation(@Nullable DocumentLocation parent, @Nullable String name, int ordinal, boolean parameter) {
        this.parent = parent;
        this.name = name;
        this.ordinal = ordinal;
        this.parameter = parameter;
    }

    public static DocumentLocation root() {
        return new DocumentLocation(null, null, 0, false);
    }

    public static DocumentLocation parameter(String name, int ordinal, boolean holdsDocument) {
        DocumentLocation location = new DocumentLocation(null, name, ordinal, true);
        location.jsonPart = holdsDocument;
        return location;
    }

    /** The child at this position, which joins the outline the first time that it is read. */
    public DocumentLocation addOrGetChild(int position, @Nullable String childName) {
        if (position == children.size()) {
            children = position == 0 ? new ArrayList<>(4) : children;
            children.add(new DocumentLocation(this, childName, position, false));
            byName = null;
        }
        return children.get(position);
    }

    /** The ordinal orders members that the document lacks. What is no object there stands for its members. */
    public DocumentLocation member(String member, int absentOrdinal) {
        if ((parameter && !jsonPart) || kind == JsonKind.SCALAR || kind == JsonKind.ARRAY) {
            return this;
        }
        DocumentLocation present = find(member);
        return present != null
                ? present
                : new DocumentLocation(this, member, ABSENT_ORDINAL_BASE + absentOrdinal, false);
    }

    public DocumentLocation element(int index) {
        if ((parameter && !jsonPart) || kind == JsonKind.SCALAR) {
            return this;
        }
        return kind == JsonKind.ARRAY && index >= 0 && index < children.size()
                ? children.get(index)
                : new DocumentLocation(this, null, index, false);
    }

    /** The place of a violation that was placed outside a run. Call it on the root. */
    public DocumentLocation resolve(Violation violation) {
        Optional<String> parameterName = violation.parameter();
        DocumentLocation location =
                parameterName.map(given -> parameter(given, 0, true)).orElse(this);
        for (JsonPointer rest = JsonPointer.compile(violation.pointer()); !rest.matches(); rest = rest.tail()) {
            boolean index = rest.mayMatchElement() && location.kind != JsonKind.OBJECT;
            location =
                    index ? location.element(rest.getMatchingIndex()) : location.member(rest.getMatchingProperty(), 0);
        }
        return location;
    }

    public @Nullable DocumentLocation find(String member) {
        if (children.size() <= MAX_LINEAR_SEARCH) {
            for (DocumentLocation child : children) {
                if (member.equals(child.name)) {
                    return child;
                }
            }
            return null;
        }
        if (byName == null) {
            byName = new HashMap<>();
            for (DocumentLocation child : children) {
                byName.put(child.segment(), child);
            }
        }
        return byName.get(member);
    }

    public @Nullable DocumentLocation parent() {
        return parent;
    }

    public List<DocumentLocation> children() {
        return children;
    }

    public JsonKind kind() {
        return kind;
    }

    public void setKind(JsonKind what) {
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
        Violation placed =
                violation.at(steps().stream().map(DocumentLocation::segment).toArray());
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
    public static <T> List<T> inDocumentOrder(List<T> items, Function<T, DocumentLocation> location) {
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

    private DocumentLocation top() {
        DocumentLocation top = this;
        while (top.parent != null) {
            top = top.parent;
        }
        return top;
    }

    private Deque<DocumentLocation> steps() {
        Deque<DocumentLocation> steps = new ArrayDeque<>();
        for (DocumentLocation step = this; step.parent != null; step = step.parent) {
            steps.addFirst(step);
        }
        return steps;
    }
}
