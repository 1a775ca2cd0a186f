package dev.forecheck.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The violations of one input, and which of its values are beyond further judgement. */
final class Findings {
    /** Bounds the answer to a hostile document; a full order with every field wrong stays below it. */
    static final int MOST = 10_000;

    private final List<Violation> violations = new ArrayList<>();
    private final Set<String> failedLocally = new HashSet<>();
    private final Set<String> refused = new HashSet<>();
    private final Set<String> downgraded;

    Findings(Set<String> downgraded) {
        this.downgraded = downgraded;
    }

    /** After this error, the value is neither queried nor faulted again. */
    void addLocal(Violation violation) {
        if (add(violation)) {
            failedLocally.add(violation.location().toString());
        }
    }

    /** Returns whether it counted as an error. */
    boolean add(Violation given) {
        if (failed(given.location())) {
            return false;
        }
        Violation violation = downgraded.contains(given.code()) ? given.asWarning() : given;
        if (violations.size() < MOST || (valid() && !violation.isWarning())) {
            violations.add(violation);
        }
        if (!violation.isWarning()) {
            refused.add(violation.location().toString());
        }
        return !violation.isWarning();
    }

    boolean failed(Location place) {
        return !failedLocally.isEmpty() && failedLocally.contains(place.toString());
    }

    boolean refused(Location place) {
        return !refused.isEmpty() && refused.contains(place.toString());
    }

    boolean valid() {
        return refused.isEmpty();
    }

    void suggest(Violation about, List<String> suggestions) {
        violations.replaceAll(
                v -> v.location() == about.location() && v.code().equals(about.code()) ? v.suggesting(suggestions) : v);
    }

    List<Violation> all() {
        return violations;
    }
}
