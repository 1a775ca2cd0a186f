package dev.forecheck.validation.internal.binding;

import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.model.Finding;
import dev.forecheck.validation.internal.model.Place;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** The errors of one document, over all its readings: at most one for each place. */
final class BindingErrors {
    /** Comparing a name with all known ones is dear, and nobody reads a long list to its end. */
    private static final int MOST_WITH_SUGGESTIONS = 100;

    private final Map<String, Finding> byPointer = new LinkedHashMap<>();
    private final Set<Place> explained = new HashSet<>();
    private final Set<Place> removed = new HashSet<>();

    void add(Violation error, Place place) {
        if (!isFull()) {
            byPointer.putIfAbsent(place.toString(), new Finding(error, place));
        }
        Place step = place;
        while (step != null && explained.add(step)) {
            step = step.parent();
        }
    }

    /** For a failure that may only follow from an error at or below the place, such as a constructor refusing null. */
    void addUnlessExplained(Violation error, Place place) {
        if (!explained.contains(place)) {
            add(error, place);
        }
    }

    void addUnknown(Place member, Supplier<Collection<String>> known) {
        String name = member.segment();
        List<String> meant = byPointer.size() < MOST_WITH_SUGGESTIONS ? Keys.nearest(name, known.get()) : List.of();
        add(Violation.error("unknown_field").param("name", name).suggesting(meant), member);
    }

    /** The places that the next reading leaves out. */
    Set<Place> removed() {
        return removed;
    }

    boolean isFull() {
        return byPointer.size() >= Finding.MOST;
    }

    List<Finding> all() {
        return List.copyOf(byPointer.values());
    }
}
