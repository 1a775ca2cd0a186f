package dev.forecheck.validation.internal.binding;

import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.location.DocumentLocation;
import dev.forecheck.validation.internal.location.LocatedViolation;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Collects the errors that occur while Jackson binds one JSON document, which may take several attempts (passes). It
 * keeps at most one error for each location in the document.
 */
final class BindingErrors {
    /**
     * Only the first errors get suggestions, because comparing a name with all known names is expensive and nobody
     * reads a long list to its end.
     */
    private static final int MAX_ERRORS_WITH_SUGGESTIONS = 100;

    private final Map<String, LocatedViolation> byPointer = new LinkedHashMap<>();
    private final Set<DocumentLocation> withErrorAtOrBelow = new HashSet<>();
    private final Set<DocumentLocation> skipped = new HashSet<>();

    void add(Violation error, DocumentLocation location) {
        if (!isFull()) {
            byPointer.putIfAbsent(location.toString(), new LocatedViolation(error, location));
        }
        DocumentLocation step = location;
        while (step != null && withErrorAtOrBelow.add(step)) {
            step = step.parent();
        }
    }

    /**
     * Adds an error unless one is already reported at or below the location. Use it for a failure that may be a mere
     * consequence, such as a constructor rejecting the null that replaced a bad value.
     */
    void addUnlessAlreadyReported(Violation error, DocumentLocation location) {
        if (!withErrorAtOrBelow.contains(location)) {
            add(error, location);
        }
    }

    void addUnknownMember(DocumentLocation member, Supplier<Collection<String>> known) {
        String name = member.segment();
        List<String> suggestions =
                byPointer.size() < MAX_ERRORS_WITH_SUGGESTIONS ? Keys.nearest(name, known.get()) : List.of();
        add(Violation.error("unknown_field").param("name", name).suggesting(suggestions), member);
    }

    /**
     * Returns the locations of the bad JSON values that are left out when the document is bound again, so that Jackson
     * can build the objects around them.
     */
    Set<DocumentLocation> skipped() {
        return skipped;
    }

    boolean isFull() {
        return byPointer.size() >= LocatedViolation.MAX_PER_INPUT;
    }

    List<LocatedViolation> all() {
        return List.copyOf(byPointer.values());
    }
}
