package dev.forecheck.validation;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** A place in a document, or a parameter. Cheap to extend; the pointer is only spelled out for violations. */
final class Location {
    static final Location ROOT = new Location(null, "", 0, null);

    private final @Nullable Location parent;
    private final Object segment;
    private final int ordinal;
    private final @Nullable String parameter;

    private Location(@Nullable Location parent, Object segment, int ordinal, @Nullable String parameter) {
        this.parent = parent;
        this.segment = segment;
        this.ordinal = ordinal;
        this.parameter = parameter;
    }

    static Location parameter(String name, int ordinal) {
        return new Location(null, "", ordinal, name);
    }

    /** The ordinal orders siblings that the document does not hold. A parameter has no parts. */
    Location child(Object segment, int ordinal) {
        return parameter != null ? this : new Location(this, segment, ordinal, null);
    }

    Location child(int index) {
        return child(index, index);
    }

    @Nullable
    String parameter() {
        return parameter;
    }

    String segment() {
        return segment.toString();
    }

    int ordinal() {
        return ordinal;
    }

    /** From the top down, without the root. */
    Deque<Location> steps() {
        Deque<Location> steps = new ArrayDeque<>();
        for (Location step = this; step.parent != null; step = step.parent) {
            steps.addFirst(step);
        }
        return steps;
    }

    String pointer() {
        StringBuilder pointer = new StringBuilder();
        for (Location step : steps()) {
            pointer.append('/').append(step.segment().replace("~", "~0").replace("/", "~1"));
        }
        return pointer.toString();
    }

    @Override
    public String toString() {
        return parameter != null ? "?" + parameter : pointer();
    }
}
