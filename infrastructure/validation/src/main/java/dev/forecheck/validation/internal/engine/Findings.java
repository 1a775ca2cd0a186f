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
    private final Set<String> unboundLocations = new HashSet<>();
    private final Set<String> failedLocations = new HashSet<>();
    private final Set<String> errorLocations = new HashSet<>();
    private final Set<String> downgradedCodes;
    private final boolean strict;

    Findings(Set<String> downgradedCodes, boolean strict) {
        this.strict = strict;
        this.downgradedCodes = downgradedCodes;
    }

    /** Nothing at or below this place is what the document says. */
    void addBindingError(Finding error) {
        addLocal(error);
        unboundLocations.add(error.location().toString());
    }

    /** After this error, the value is neither queried nor faulted again. */
    void addLocal(Finding located) {
        if (add(located)) {
            failedLocations.add(located.location().toString());
        }
    }

    /** Of a value's failures in stock wording, only the most telling counts. Its warnings give way to its errors. */
    void addFailures(Collection<Failure> failures) {
        Map<String, List<Failure>> byLocation = new LinkedHashMap<>();
        failures.forEach(failure -> byLocation
                .computeIfAbsent(failure.location().toString(), any -> new ArrayList<>())
                .add(failure));
        byLocation.forEach((location, ofValue) -> {
            if (isUnbound(ofValue.get(0).location())) {
                return;
            }
            ofValue.sort(Comparator.comparing(Failure::violation, StockConstraints.BY_PRECEDENCE));
            boolean error = false;
            boolean builtInError = false;
            for (Failure failure : ofValue) {
                boolean builtIn =
                        ofValue.size() > 1 && failure.hasBuiltInMessage().getAsBoolean();
                if (!(failure.violation().isWarning() ? error : builtIn && builtInError)) {
                    boolean counted = add(new Finding(failure.violation(), failure.location(), failure.details()));
                    error |= counted;
                    builtInError |= counted && builtIn;
                }
            }
            if (error) {
                failedLocations.add(location);
            }
        });
    }

    /** Returns whether it counted as an error. */
    boolean add(Finding given) {
        if (hasFailedLocally(given.location())) {
            return false;
        }
        Violation violation = given.violation();
        Finding located = strict
                ? given.withViolation(violation.asError())
                : downgradedCodes.contains(violation.code()) ? given.withViolation(violation.asWarning()) : given;
        boolean error = !located.violation().isWarning();
        if (all.size() < Finding.MAX_PER_INPUT || (isValid() && error)) {
            all.add(located);
        }
        if (error) {
            errorLocations.add(located.location().toString());
        }
        return error;
    }

    boolean hasFailedLocally(Place location) {
        return !failedLocations.isEmpty() && failedLocations.contains(location.toString());
    }

    boolean hasErrorAt(Place location) {
        return !errorLocations.isEmpty() && errorLocations.contains(location.toString());
    }

    boolean isValid() {
        return errorLocations.isEmpty();
    }

    void addSuggestions(Finding about, List<String> suggestions) {
        all.replaceAll(located -> located.location() == about.location()
                        && located.violation().code().equals(about.violation().code())
                ? located.withViolation(located.violation().suggesting(suggestions))
                : located);
    }

    List<Finding> inDocumentOrder(boolean warnings) {
        if (all.isEmpty()) {
            return List.of();
        }
        List<Finding> wanted = all.stream()
                .filter(located -> located.violation().isWarning() == warnings)
                .toList();
        return Place.inDocumentOrder(wanted, Finding::location);
    }

    /** The root does not count: an error there that left a value, such as a dangling id, hides nothing. */
    private boolean isUnbound(Place location) {
        for (Place at = location; !unboundLocations.isEmpty() && at.parent() != null; at = at.parent()) {
            if (unboundLocations.contains(at.toString())) {
                return true;
            }
        }
        return false;
    }
}
