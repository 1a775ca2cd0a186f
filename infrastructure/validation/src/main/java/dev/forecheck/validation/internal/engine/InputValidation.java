package dev.forecheck.validation.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.forecheck.validation.Found;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.constraints.ConstraintPass;
import dev.forecheck.validation.internal.constraints.DerivedRuleChecks;
import dev.forecheck.validation.internal.location.LocatedViolation;
import dev.forecheck.validation.internal.model.Models;
import dev.forecheck.validation.internal.model.Property;
import dev.forecheck.validation.internal.references.CandidateRowBuilder;
import dev.forecheck.validation.internal.references.DuplicateDetector;
import dev.forecheck.validation.internal.references.KeyReferences;
import dev.forecheck.validation.internal.references.ReplacedRecords;
import dev.forecheck.validation.internal.references.SuggestionCollector;
import dev.forecheck.validation.internal.traversal.Containers;
import dev.forecheck.validation.internal.traversal.ObjectWalk;
import dev.forecheck.validation.internal.traversal.ValuePosition;
import jakarta.validation.ValidationException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Holds the state of validating one input during a validation run. */
final class InputValidation {
    private final boolean update;
    private final int number;
    private final Run run;
    private final ValuePosition root;
    private final List<Runnable> onAccepted = new ArrayList<>();
    private RunInput input;
    private ObjectWalk walk;
    private @Nullable ConstraintResults results;

    /**
     * The outcome of checking an input's constraints with the data that is loaded so far.
     *
     * @param missingKeys the keys that constraints are waiting for
     */
    private record ConstraintResults(
            ViolationCollector violations,
            ReplacedRecords records,
            KeyReferences references,
            List<KeyNotLoaded> missingKeys) {}

    /** Collects the objects of the input. Nothing is validated before {@link #validateConstraints} is called. */
    InputValidation(RunInput input, int index, Run run) {
        this.input = input;
        this.number = input.number() >= 0 ? input.number() : index;
        this.run = run;
        this.root = ValuePosition.root(input.binding().value(), input.binding().origins());
        this.update = input.stored() != null || run.options().recordLoader() != null;
        this.walk = walk(true);
    }

    /**
     * Sets the stored record that this input replaces, once the key in a {@code @Replaces} parameter has been looked
     * up.
     */
    void setStoredRecord(Object stored) {
        input = input.replacing(stored);
    }

    /**
     * Requests the records that the input's objects name with {@code @Replaces}, and returns whether any need loading.
     */
    boolean requestReplacedRecords() {
        if (walk.replacingVisits().isEmpty()) {
            return false;
        }
        List<KeyNotLoaded> missingKeys = new ReplacedRecords(run, input, walk).missingKeys();
        missingKeys.forEach(KeyNotLoaded::request);
        return !missingKeys.isEmpty();
    }

    /** Checks all constraints that need no data, and records the keys that the other constraints need. */
    void validateConstraints() {
        results = checkConstraints();
        if (walk.hasSkippedCollections() && violations().isValid()) {
            // The elements of a collection were skipped because it exceeded its @Size. That constraint turned out not
            // to apply, so the input is walked again to validate them.
            walk = walk(false);
            results = checkConstraints();
        }
    }

    ReplacedRecords records() {
        return currentResults().records();
    }

    List<ObjectWalk.Visit> visits() {
        return walk.visits();
    }

    ViolationCollector violations() {
        return currentResults().violations();
    }

    Models models() {
        return run.engine().models();
    }

    void requestKeys() {
        currentResults().references().requestKeys();
        currentResults().missingKeys().forEach(KeyNotLoaded::request);
    }

    boolean isWaitingForKeys() {
        return !currentResults().missingKeys().isEmpty();
    }

    /**
     * Checks the constraints again after the keys that they waited for are loaded. Returns whether another round of
     * loading is needed.
     */
    boolean revalidate() {
        results = checkConstraints();
        return isWaitingForKeys() || currentResults().references().hasUnloadedKeys();
    }

    /**
     * Checks the constraints again if an {@code @Exists} value that was not found has stopped a group sequence, and a
     * rule has since {@link Found#assume assumed} for an earlier input that the record exists. The later groups of the
     * sequence have not been checked yet in that case.
     */
    void revalidateIfAssumed() {
        if (currentResults().references().hasAssumedBlocker()) {
            ConstraintResults further = checkConstraints();
            if (further.missingKeys().isEmpty() && !further.references().hasUnloadedKeys()) {
                results = further;
            } else {
                // The later groups of the sequence need keys that can no longer be loaded. A rule that was never
                // checked must not count as passed, so the values that stopped the sequence stay "not found".
                currentResults().references().reportBlockersAsNotFound(violations());
            }
        }
    }

    void checkReferences(DuplicateDetector duplicates, SuggestionCollector suggestions) {
        currentResults().references().check(violations(), number, duplicates, suggestions);
    }

    void whenAccepted(Runnable action) {
        onAccepted.add(action);
    }

    void runAcceptedActions() {
        onAccepted.forEach(Runnable::run);
    }

    ValidationResult result() {
        return ValidationResult.of(root.value(), violations(), run.data());
    }

    private ConstraintResults currentResults() {
        return requireNonNull(results);
    }

    private ObjectWalk walk(boolean skipOversized) {
        return new ObjectWalk(root, run.groups(update), models(), run.engine().validator(), skipOversized);
    }

    private ConstraintResults checkConstraints() {
        ViolationCollector violations = new ViolationCollector(
                run.options().downgradedCodes(), run.options().strict());
        input.binding().errors().forEach(violations::addBindingError);
        input.priorErrors()
                .forEach(error -> violations.addLocal(
                        new LocatedViolation(error, root.location().resolve(error))));
        if (run.options().rejectsUnstorableText()) {
            walk.visits().forEach(visit -> rejectUnstorableText(visit, violations));
        }
        ReplacedRecords records = new ReplacedRecords(run, input, walk);
        KeyReferences references = new KeyReferences(run, records, new CandidateRowBuilder(run, input, records));
        ConstraintPass pass = new ConstraintPass(run, walk, root, references);
        try {
            pass.validateAll();
        } catch (ValidationException crash) {
            // A constraint validator may crash on the null that replaces a value of the wrong type. The binding error
            // is reported instead.
            if (input.binding().errors().isEmpty() || crash.getCause() == null) {
                throw crash;
            }
        }
        violations.addFailures(pass.failures());
        for (ObjectWalk.Visit visit : walk.visits()) {
            if (!visit.model().derivedRules().isEmpty()) {
                violations.addFailures(new DerivedRuleChecks(run, references).check(visit));
            }
        }
        records.notFoundErrors().forEach(violations::addLocal);
        references.removeFailed(violations);
        List<KeyNotLoaded> missingKeys = new ArrayList<>(records.missingKeys());
        for (Map.Entry<ValuePosition, KeyNotLoaded> missing : pass.missingKeys()) {
            if (violations.isValid()
                    || !violations.hasFailedLocally(missing.getKey().location())) {
                missingKeys.add(missing.getValue());
            }
        }
        references.unloadedBlockers().forEach(reference -> missingKeys.add(new KeyNotLoaded(reference::request)));
        return new ConstraintResults(violations, records, references, missingKeys);
    }

    private void rejectUnstorableText(ObjectWalk.Visit visit, ViolationCollector violations) {
        for (Property property : visit.model().textProperties()) {
            Object value = requireNonNull(property.accessor().fieldReader()).apply(visit.value());
            if (value == null
                    || (value instanceof String text
                            ? Keys.storable(text)
                            : !run.engine().validator().isLoaded(visit.value(), property))) {
                continue;
            }
            Containers.visit(visit.position().property(property, value), Containers.INNERMOST, at -> {
                if (at.value() instanceof String text && !Keys.storable(text)) {
                    violations.addLocal(
                            new LocatedViolation(Violation.error("format").variant("text"), at.location()));
                }
            });
        }
    }
}
