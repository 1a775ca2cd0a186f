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
    private static final int MAX_ERRORS_WITH_SUGGESTIONS = 100;

    private final Map<String, Finding> byPointer = new LinkedHashMap<>();
    private final Set<Place> withErrorAtOrBelow = new HashSet<>();
    private final Set<Place> skipped = new HashSet<>();

    void add(Violation error, Place location) {
        if (!isFull()) {
            byPointer.putIfAbsent(location.toString(), new Finding(error, location));
        }
        Place step = location;
        while (step != null && withErrorAtOrBelow.add(step)) {
            step = step.parent();
        }
    }

    /** For a failure that may only follow from an error at or below the place, such as a constructor refusing null. */
    void addUnlessAlreadyReported(Violation error, Place location) {
        if (!withErrorAtOrBelow.contains(location)) {
            add(error, location);
        }
    }

    void addUnknownMember(Place member, Supplier<Collection<String>> known) {
        String name = member.segment();
        List<String> suggestions =
                byPointer.size() < MAX_ERRORS_WITH_SUGGESTIONS ? Keys.nearest(name, known.get()) : List.of();
        add(Violation.error("unknown_field").param("name", name).suggesting(suggestions), member);
    }

    /** The places that the next reading leaves out. */
    Set<Place> skipped() {
        return skipped;
    }

    boolean isFull() {
        return byPointer.size() >= Finding.MAX_PER_INPUT;
    }

    List<Finding> all() {
        return List.copyOf(byPointer.values());
    }
}
