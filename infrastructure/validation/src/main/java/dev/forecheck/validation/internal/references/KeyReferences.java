package dev.forecheck.validation.internal.references;

import static java.util.Objects.requireNonNull;

import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Key;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.engine.Run;
import dev.forecheck.validation.internal.engine.ViolationCollector;
import dev.forecheck.validation.internal.loading.CandidateRow;
import dev.forecheck.validation.internal.loading.LoadedKeys;
import dev.forecheck.validation.internal.loading.RowLookup;
import dev.forecheck.validation.internal.location.DocumentLocation;
import dev.forecheck.validation.internal.location.LocatedViolation;
import dev.forecheck.validation.internal.model.EntityMapping;
import dev.forecheck.validation.internal.model.Models;
import dev.forecheck.validation.internal.model.Property;
import dev.forecheck.validation.internal.rules.EntityKey;
import dev.forecheck.validation.internal.rules.LookupRule;
import dev.forecheck.validation.internal.rules.LookupTarget;
import dev.forecheck.validation.internal.traversal.Containers;
import dev.forecheck.validation.internal.traversal.ScopeProperties;
import dev.forecheck.validation.internal.traversal.ValuePosition;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Collects and checks the {@code @Exists} and {@code @Unique} values of one input, taking into account the stored
 * record that the input replaces.
 */
public final class KeyReferences {
    private final Run run;
    private final ReplacedRecords records;
    private final CandidateRowBuilder rows;
    private final List<KeyReference> all = new ArrayList<>();
    /** This list holds the path in the input to each id that is missing from an entity under {@link Exists}. */
    private final List<ValuePosition> missingIds = new ArrayList<>();

    /**
     * This list holds the {@code @Exists} and {@code @Unique} values that have kept the later groups of a group
     * sequence from being checked, because they failed or their keys were not loaded yet.
     */
    private final List<KeyReference> sequenceBlockers = new ArrayList<>();

    /**
     * This flag is set if no unique key had been requested from its lookup before, so that only the database can find
     * two of them equal.
     */
    private boolean uniqueKeysDiffer;

    public KeyReferences(Run run, ReplacedRecords records, CandidateRowBuilder rows) {
        this.run = run;
        this.records = records;
        this.rows = rows;
    }

    public List<KeyReference> all() {
        return all;
    }

    public void add(ValuePosition at, Object value, ConstraintDescriptor<?> constraint) {
        LookupRule rule = rule(at, constraint);
        if (rule.perElement() && Containers.isContainer(value)) {
            Containers.visit(at, 1, element -> add(rule, element, requireNonNull(element.value())));
        } else {
            add(rule, at, value);
        }
    }

    /** Adds the value of a rule that is derived from an entity's mapping, which Hibernate Validator does not know. */
    public void addDerived(LookupRule rule, ValuePosition at) {
        Object value = at.value() instanceof Optional<?> optional ? optional.orElse(null) : at.value();
        if (value != null) {
            add(rule, at, value);
        } else if (hasStoredValues()) {
            addOmitted(rule, at);
        }
    }

    /**
     * Returns whether the input replaces any stored record. A null may then mean "keep the stored value", and must be
     * passed to {@link #addOmitted}.
     */
    public boolean hasStoredValues() {
        return !records.isEmpty();
    }

    /**
     * Adds the stored value of a unique property that an update omits. The update may still move that value into
     * another scope, or into the rule's condition. The error then points at the property that was sent.
     */
    public void addOmitted(ValuePosition at, ConstraintDescriptor<?> constraint) {
        addOmitted(rule(at, constraint), at);
    }

    private void addOmitted(LookupRule rule, ValuePosition at) {
        if (!rule.unique() || !(rule.target() instanceof EntityKey key) || at.property() == null || rule.perElement()) {
            return;
        }
        Object retained = rows.retainedValue(key, at);
        if (retained == null) {
            return;
        }
        KeyReference stored = entityReference(rule, key, at, retained);
        List<ValuePosition> scope =
                Stream.concat(Stream.of(at), stored.scope().stream()).toList();
        stored.scope().stream()
                .filter(part -> !rows.isOmitted(part))
                .findFirst()
                .ifPresent(sent -> all.add(new KeyReference(
                        rule, stored.loaded(), retained, stored.key(), sent, scope, stored.scopeOwner(), false)));
    }

    /**
     * Reports the missing ids of referenced entities. It also drops the {@code @Exists} and {@code @Unique} checks
     * whose value, or a property of whose {@code scope}, has already failed a rule that needs no stored data.
     */
    public void removeFailed(ViolationCollector violations) {
        missingIds.forEach(id -> violations.addLocal(id.locate(Violation.error("required"), null)));
        if (!violations.isValid()) {
            Predicate<KeyReference> failed = reference -> violations.hasFailedLocally(
                            reference.position().location())
                    || reference.scope().stream().anyMatch(part -> violations.hasFailedLocally(part.location()));
            all.removeIf(failed);
            sequenceBlockers.removeIf(failed);
        }
    }

    public void requestKeys() {
        uniqueKeysDiffer = true;
        for (KeyReference reference : all) {
            boolean isNew = needsLookup(reference) && reference.request();
            uniqueKeysDiffer &= isNew || !reference.rule().unique();
            if (isNew
                    && reference.rule().target() instanceof LookupTarget.Provided provided
                    && provided.alsoLoadByKey()) {
                LoadedKeys<Object, Object> byKey = run.batcher()
                        .keysOf(run.engine().models().keyedTargets().byKey(provided.entity()));
                byKey.request(byKey.lookup().normalize(reference.value()));
            }
        }
    }

    /**
     * Returns whether this {@code @Exists} or {@code @Unique} value must keep the later groups of a group sequence from
     * being checked, because it is an error or its key is not loaded yet.
     */
    public boolean blocksSequence(KeyReference reference, Set<String> downgraded) {
        return !reference.rule().isWarning()
                && !downgraded.contains(reference.rule().unique() ? "not_unique" : "not_found")
                && !reference.unchanged()
                && (!reference.isLoaded() || (reference.rule().unique() ? isTaken(reference) : isMissing(reference)));
    }

    public void addSequenceBlocker(KeyReference reference) {
        sequenceBlockers.add(reference);
    }

    /**
     * Returns the {@code @Exists} and {@code @Unique} values that hold up a group sequence until their keys are loaded.
     */
    public List<KeyReference> unloadedBlockers() {
        return sequenceBlockers.stream()
                .filter(reference -> !reference.isLoaded())
                .toList();
    }

    public boolean hasUnloadedKeys() {
        return all.stream().anyMatch(reference -> needsLookup(reference) && !reference.isLoaded());
    }

    /**
     * Returns whether an {@code @Exists} value that stopped a group sequence counts as found by now, because a rule has
     * called {@code Found.assume} for it while checking an earlier input.
     */
    public boolean hasAssumedBlocker() {
        return sequenceBlockers.stream().anyMatch(reference -> !reference.rule().unique() && !isMissing(reference));
    }

    /**
     * Reports {@code not_found} for the {@code @Exists} values that stopped a group sequence, since they had not been
     * found when they stopped it.
     */
    public void reportBlockersAsNotFound(ViolationCollector violations) {
        sequenceBlockers.stream()
                .filter(reference -> !reference.rule().unique())
                .forEach(reference -> violations.add(reference
                        .position()
                        .locate(
                                reference.violation("not_found"),
                                reference.rule().messageConstraint())));
    }

    public void check(
            ViolationCollector violations, int number, DuplicateDetector duplicates, SuggestionCollector suggestions) {
        Set<String> reported = new HashSet<>();
        for (KeyReference reference : duplicates.beginInput(all, uniqueKeysDiffer, number)) {
            Violation violation = reference.rule().unique()
                    ? uniquenessViolation(reference, duplicates)
                    : isMissing(reference) ? reference.violation("not_found") : null;
            if (violation == null) {
                continue;
            }
            ValuePosition at = run.options().patchMerge() == null ? reference.position() : reference.positionInPatch();
            DocumentLocation location = at.location();
            if (!violations.hasErrorAt(location)
                    && reported.add(location + " " + reference.rule().target().name())) {
                LocatedViolation located = at.locate(
                        run.engine()
                                .messages()
                                .withMessage(
                                        violation,
                                        reference.rule(),
                                        reference.value(),
                                        run.options().localeSelector()),
                        reference.rule().messageConstraint());
                violations.add(located);
                suggestions.addIfSuggestible(reference, located, violations);
            }
        }
    }

    private @Nullable Violation uniquenessViolation(KeyReference reference, DuplicateDetector duplicates) {
        if (reference.isExemptFromUniqueness()) {
            return null;
        }
        Violation repeated = duplicates.checkDuplicate(reference);
        return repeated != null || !isTaken(reference) ? repeated : reference.violation("not_unique");
    }

    private boolean isMissing(KeyReference reference) {
        return !reference.unchanged() && !reference.isFound();
    }

    private boolean isTaken(KeyReference reference) {
        if (reference.unchanged() || !reference.loaded().isStored(reference.key())) {
            return false;
        }
        if (reference.key() instanceof CandidateRow) {
            return reference.isFound() && !reference.isExemptFromUniqueness();
        }
        Object holder = reference.loaded().find(reference.key());
        ValuePosition owner = reference.position().owner();
        Object stored = owner == null ? null : records.replacedBy(owner, Object.class);
        return stored == null || !isSame(stored, holder);
    }

    private boolean isSame(Object stored, @Nullable Object found) {
        EntityMapping entities = run.engine().models().entities();
        return stored.equals(found)
                || (found != null
                        && found.getClass() == stored.getClass()
                        && entities.isEntity(stored.getClass())
                        && Objects.equals(entities.idOf(stored), entities.idOf(found)));
    }

    /**
     * Returns whether the key of an {@code @Exists} or {@code @Unique} value must be looked up. A unique value of an
     * entity that an update leaves unchanged still goes to the database, which tells whether another input duplicates
     * it.
     */
    private boolean needsLookup(KeyReference reference) {
        return !reference.unchanged() || (reference.rule().unique() && reference.key() instanceof CandidateRow);
    }

    private void add(LookupRule rule, ValuePosition at, Object given) {
        Models models = run.engine().models();
        Object value = given;
        if (rule.target() instanceof EntityKey key && models.entities().isEntity(given.getClass())) {
            boolean byField = !key.comparesById() && key.entity().isInstance(given);
            String name = byField ? key.field() : models.entities().idName(given.getClass());
            Property part = models.ofClass(rule.valueType()).property(name);
            ValuePosition inside = part == null ? at.named(name) : at.property(part);
            value = byField ? inside.value() : models.entities().idOf(given);
            if (value == null) {
                if (!rule.unique() && !rule.isWarning()) {
                    missingIds.add(inside);
                }
                return;
            }
        }
        all.add(
                rule.target() instanceof EntityKey key
                        ? entityReference(rule, key, at, value)
                        : lookupReference(rule, at, value));
    }

    private KeyReference lookupReference(LookupRule rule, ValuePosition at, Object value) {
        List<ValuePosition> scope =
                ScopeProperties.resolveScope(rule, at, run.engine().models());
        if (scope == null) {
            throw new IllegalStateException("No enclosing object has the properties " + rule.scope() + " for a scope");
        }
        LoadedKeys<Object, Object> loaded = run.batcher().keysOf(rule.target());
        Object key = loaded.lookup().normalize(KeyReference.key(value, scope));
        return new KeyReference(rule, loaded, value, key, at, scope, null, isUnchanged(rule, at, key));
    }

    /**
     * Creates the pending check of a value under an {@code @Exists} or {@code @Unique} on an entity. If the row's own
     * id is known, the value is checked even if an update leaves it unchanged, since the database can then tell whether
     * any other row has it.
     */
    private KeyReference entityReference(LookupRule rule, EntityKey key, ValuePosition at, Object value) {
        LoadedKeys<Object, Object> loaded = run.batcher().keysOf(key);
        CandidateRowBuilder.DescribedRow described = rows.describe(rule, key, (RowLookup) loaded.lookup(), at, value);
        CandidateRow row = described.row();
        return new KeyReference(
                rule,
                loaded,
                row.values().get(0) instanceof Key composite ? composite : value,
                row,
                at,
                described.sources(),
                described.scopeOwner(),
                row.ownId() == null && isUnchanged(rule, at, row));
    }

    private boolean isUnchanged(LookupRule rule, ValuePosition at, Object key) {
        return !records.isEmpty() && records.isUnchanged(at, KeyReference.ComparisonKey.forStoredRecord(rule, key));
    }

    private static LookupRule rule(ValuePosition at, ConstraintDescriptor<?> constraint) {
        ValuePosition holder = at.nearestProperty();
        List<LookupRule> rules =
                holder == null ? List.of() : requireNonNull(holder.property()).rules();
        for (LookupRule rule : rules) {
            if (rule.constraint() == constraint) {
                return rule;
            }
        }
        return rules.stream()
                .filter(rule -> rule.constraint().getAnnotation().equals(constraint.getAnnotation()))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        constraint.getAnnotation() + " must stand on a property or parameter, or on its elements"));
    }
}
