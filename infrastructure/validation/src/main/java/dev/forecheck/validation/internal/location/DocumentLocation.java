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
 * A location in a JSON document, or a request parameter. Binding links the locations that it reads into a tree that
 * mirrors the document. Any other location is created on demand, and counts as absent.
 */
public final class DocumentLocation {
    private static final int ABSENT_ORDINAL_BASE = 1 << 30;
    private static final int MAX_LINEAR_SEARCH = 16;

    private final @Nullable DocumentLocation parent;
    /** The member or parameter name is null for the root and for an element of an array. */
    private final @Nullable String name;

    private final int ordinal;
    private final boolean parameter;
    /** This flag is set for a parameter that holds a JSON document, which has nested locations of its own. */
    private boolean jsonPart;

    private JsonKind kind = JsonKind.ABSENT;
    private List<DocumentLocation> children = List.of();
    private @Nullable Map<String, DocumentLocation> byName;
    private @Nullable Object boundValue;

    /** The kind of JSON value that a document has at a location. */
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

    /**
     * Returns the location of the JSON member or array element with this index among its siblings, and adds it to the
     * tree of locations the first time that it is read.
     */
    public DocumentLocation addOrGetChild(int position, @Nullable String childName) {
        if (position == children.size()) {
            children = position == 0 ? new ArrayList<>(4) : children;
            children.add(new DocumentLocation(this, childName, position, false));
            byName = null;
        }
        return children.get(position);
    }

    /**
     * Returns the location of a member of this object. A scalar, an array or a plain parameter has no members, and is
     * returned itself.
     *
     * @param absentOrdinal sorts the member among those that the document lacks
     */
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

    /**
     * Returns the location of a violation whose pointer was set outside a validation run. Call this method on the root
     * location.
     */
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

    /** Returns the Java value that was bound from the JSON at this location, or null if none was recorded. */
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
        Violation located =
                violation.at(steps().stream().map(DocumentLocation::segment).toArray());
        return top().parameter ? located.inParameter(top().segment()) : located;
    }

    /**
     * Returns the JSON Pointer of this location, preceded for a parameter by {@code ?} and its name. Equal locations
     * give equal text.
     */
    @Override
    public String toString() {
        StringBuilder pointer = new StringBuilder(top().parameter ? "?" + top().name : "");
        steps().forEach(step -> pointer.append('/').append(escapeSegment(step.segment())));
        return pointer.toString();
    }

    public static String escapeSegment(String segment) {
        return segment.replace("~", "~0").replace("/", "~1");
    }

    /**
     * Sorts items by their locations: parameters first, then the order of the document, with absent members last in
     * their object.
     */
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
