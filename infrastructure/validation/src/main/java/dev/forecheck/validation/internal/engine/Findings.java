package dev.forecheck.validation.internal.engine;

import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.model.Finding;
import dev.forecheck.validation.internal.model.Place;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The violations of one input, and which of its values are beyond further judgement. */
final class Findings {
    private final List<Finding> all = new ArrayList<>();
    private final Set<String> unbound = new HashSet<>();
    private final Set<String> failedLocally = new HashSet<>();
    private final Set<String> refused = new HashSet<>();
    private final Set<String> downgraded;
    private final boolean strict;

    Findings(Set<String> downgraded, boolean strict) {
        this.strict = strict;
        this.downgraded = downgraded;
    }

    /** Nothing at or below this place is what the document says. */
    void addUnbound(Finding error) {
        addLocal(error);
        unbound.add(error.place().toString());
    }

    /** After this error, the value is neither queried nor faulted again. */
    void addLocal(Finding finding) {
        if (add(finding)) {
            failedLocally.add(finding.place().toString());
        }
    }

    /** Of a value's failures in stock wording, only the most telling counts. Its warnings give way to its errors. */
    void addFailures(Collection<Failure> failures) {
        Map<String, List<Failure>> byPlace = new LinkedHashMap<>();
        failures.forEach(failure -> byPlace.computeIfAbsent(failure.place().toString(), any -> new ArrayList<>())
                .add(failure));
        byPlace.forEach((place, ofValue) -> {
            if (isUnbound(ofValue.get(0).place())) {
                return;
            }
            ofValue.sort(Comparator.comparing(Failure::violation, StockConstraints.MOST_TELLING_FIRST));
            boolean error = false;
            boolean stockError = false;
            for (Failure failure : ofValue) {
                boolean stock = ofValue.size() > 1 && failure.stock().getAsBoolean();
                if (!(failure.violation().isWarning() ? error : stock && stockError)) {
                    boolean counted = add(new Finding(failure.violation(), failure.place(), failure.cause()));
                    error |= counted;
                    stockError |= counted && stock;
                }
            }
            if (error) {
                failedLocally.add(place);
            }
        });
    }

    /** Returns whether it counted as an error. */
    boolean add(Finding given) {
        if (failed(given.place())) {
            return false;
        }
        Violation violation = given.violation();
        Finding finding = strict
                ? given.as(violation.asError())
                : downgraded.contains(violation.code()) ? given.as(violation.asWarning()) : given;
        boolean error = !finding.violation().isWarning();
        if (all.size() < Finding.MOST || (valid() && error)) {
            all.add(finding);
        }
        if (error) {
            refused.add(finding.place().toString());
        }
        return error;
    }

    boolean failed(Place place) {
        return !failedLocally.isEmpty() && failedLocally.contains(place.toString());
    }

    boolean refused(Place place) {
        return !refused.isEmpty() && refused.contains(place.toString());
    }

    boolean valid() {
        return refused.isEmpty();
    }

    void suggest(Finding about, List<String> suggestions) {
        all.replaceAll(finding -> finding.place() == about.place()
                        && finding.violation().code().equals(about.violation().code())
                ? finding.as(finding.violation().suggesting(suggestions))
                : finding);
    }

    List<Finding> inDocumentOrder(boolean warnings) {
        if (all.isEmpty()) {
            return List.of();
        }
        List<Finding> wanted = all.stream()
                .filter(finding -> finding.violation().isWarning() == warnings)
                .toList();
        return Place.inDocumentOrder(wanted, Finding::place);
    }

    /** The root does not count: an error there that left a value, such as a dangling id, hides nothing. */
    private boolean isUnbound(Place place) {
        for (Place at = place; !unbound.isEmpty() && at.parent() != null; at = at.parent()) {
            if (unbound.contains(at.toString())) {
                return true;
            }
        }
        return false;
    }
}
