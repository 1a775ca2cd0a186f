package dev.forecheck.validation.internal.engine;

import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.location.DocumentLocation;
import dev.forecheck.validation.internal.location.LocatedViolation;
import dev.forecheck.validation.internal.messages.BuiltInConstraints;
import dev.forecheck.validation.internal.messages.ConstraintFailure;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects the violations of one input, and tracks which of its values have failed and need no further checks. */
public final class ViolationCollector {
    private final List<LocatedViolation> all = new ArrayList<>();
    private final Set<String> unboundLocations = new HashSet<>();
    private final Set<String> failedLocations = new HashSet<>();
    private final Set<String> errorLocations = new HashSet<>();
    private final Set<String> downgradedCodes;
    private final boolean strict;

    ViolationCollector(Set<String> downgradedCodes, boolean strict) {
        this.strict = strict;
        this.downgradedCodes = downgradedCodes;
    }

    /**
     * Adds a binding error. Constraint failures at or below its location are then dropped, because the bound value
     * there is not what the client sent.
     */
    void addBindingError(LocatedViolation error) {
        addLocal(error);
        unboundLocations.add(error.location().toString());
    }

    /**
     * Adds the violation of a local rule, which is one that needs no stored data, such as {@code @Size}. After such an
     * error, the value is not looked up and gets no further violations.
     */
    public void addLocal(LocatedViolation located) {
        if (add(located)) {
            failedLocations.add(located.location().toString());
        }
    }

    /**
     * Adds the failures that Hibernate Validator has found. Of a value's errors with default messages only the most
     * informative is kept, and a value that has an error gets no warnings.
     */
    void addFailures(Collection<ConstraintFailure> failures) {
        Map<String, List<ConstraintFailure>> byLocation = new LinkedHashMap<>();
        failures.forEach(failure -> byLocation
                .computeIfAbsent(failure.location().toString(), any -> new ArrayList<>())
                .add(failure));
        byLocation.forEach((location, ofValue) -> {
            if (isUnbound(ofValue.get(0).location())) {
                return;
            }
            ofValue.sort(Comparator.comparing(ConstraintFailure::violation, BuiltInConstraints.BY_PRECEDENCE));
            boolean error = false;
            boolean builtInError = false;
            for (ConstraintFailure failure : ofValue) {
                boolean builtIn =
                        ofValue.size() > 1 && failure.hasBuiltInMessage().getAsBoolean();
                if (!(failure.violation().isWarning() ? error : builtIn && builtInError)) {
                    boolean counted =
                            add(new LocatedViolation(failure.violation(), failure.location(), failure.details()));
                    error |= counted;
                    builtInError |= counted && builtIn;
                }
            }
            if (error) {
                failedLocations.add(location);
            }
        });
    }

    /**
     * Adds a violation unless its value has already failed a rule that needs no stored data, and returns whether the
     * violation counted as an error.
     */
    public boolean add(LocatedViolation given) {
        if (hasFailedLocally(given.location())) {
            return false;
        }
        Violation violation = given.violation();
        LocatedViolation located = strict
                ? given.withViolation(violation.asError())
                : downgradedCodes.contains(violation.code()) ? given.withViolation(violation.asWarning()) : given;
        boolean error = !located.violation().isWarning();
        if (all.size() < LocatedViolation.MAX_PER_INPUT || (isValid() && error)) {
            all.add(located);
        }
        if (error) {
            errorLocations.add(located.location().toString());
        }
        return error;
    }

    public boolean hasFailedLocally(DocumentLocation location) {
        return !failedLocations.isEmpty() && failedLocations.contains(location.toString());
    }

    public boolean hasErrorAt(DocumentLocation location) {
        return !errorLocations.isEmpty() && errorLocations.contains(location.toString());
    }

    public boolean isValid() {
        return errorLocations.isEmpty();
    }

    public void addSuggestions(LocatedViolation about, List<String> suggestions) {
        all.replaceAll(located -> located.location() == about.location()
                        && located.violation().code().equals(about.violation().code())
                ? located.withViolation(located.violation().suggesting(suggestions))
                : located);
    }

    List<LocatedViolation> inDocumentOrder(boolean warnings) {
        if (all.isEmpty()) {
            return List.of();
        }
        List<LocatedViolation> wanted = all.stream()
                .filter(located -> located.violation().isWarning() == warnings)
                .toList();
        return DocumentLocation.inDocumentOrder(wanted, LocatedViolation::location);
    }

    /**
     * Returns whether there is a binding error at or above the location. The root is excluded: an error there that
     * still left a value, such as a dangling object id, must not hide other violations.
     */
    private boolean isUnbound(DocumentLocation location) {
        for (DocumentLocation at = location; !unboundLocations.isEmpty() && at.parent() != null; at = at.parent()) {
            if (unboundLocations.contains(at.toString())) {
                return true;
            }
        }
        return false;
    }
}
