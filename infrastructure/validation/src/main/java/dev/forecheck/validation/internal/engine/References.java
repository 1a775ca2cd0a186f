package dev.forecheck.validation.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Key;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.loading.CandidateRow;
import dev.forecheck.validation.internal.loading.LoadedKeys;
import dev.forecheck.validation.internal.loading.RowLookup;
import dev.forecheck.validation.internal.model.EntityKey;
import dev.forecheck.validation.internal.model.EntityMapping;
import dev.forecheck.validation.internal.model.Finding;
import dev.forecheck.validation.internal.model.LookupRule;
import dev.forecheck.validation.internal.model.LookupTarget;
import dev.forecheck.validation.internal.model.Models;
import dev.forecheck.validation.internal.model.Place;
import dev.forecheck.validation.internal.model.Property;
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

/** The references of one input, and what its stored record makes of them. */
final class References {
    private final Run run;
    private final ReplacedRecords records;
    private final CandidateRows rows;
    private final List<Reference> all = new ArrayList<>();
    /** The ids that are missing from entities under {@link Exists}. */
    private final List<Position> missingIds = new ArrayList<>();

    /** Those that have held up a sequence. */
    private final List<Reference> stops = new ArrayList<>();

    /** Whether each unique key was new to its lookup, so that only the database can call two of them equal. */
    private boolean uniqueKeysDiffer;

    References(Run run, ReplacedRecords records, CandidateRows rows) {
        this.run = run;
        this.records = records;
        this.rows = rows;
    }

    List<Reference> all() {
        return all;
    }

    void add(Position at, Object value, ConstraintDescriptor<?> constraint) {
        LookupRule rule = rule(at, constraint);
        if (rule.spread() && Containers.isContainer(value)) {
            Containers.visit(at, 1, element -> add(rule, element, requireNonNull(element.value())));
        } else {
            add(rule, at, value);
        }
    }

    /** Adds the value of a rule that Hibernate Validator does not know. */
    void addDerived(LookupRule rule, Position at) {
        Object value = at.value() instanceof Optional<?> optional ? optional.orElse(null) : at.value();
        if (value != null) {
            add(rule, at, value);
        } else if (hasStoredValues()) {
            addLeftOut(rule, at);
        }
    }

    /** Whether a null may stand for a stored value, so that {@link #addLeftOut} must hear of it. */
    boolean hasStoredValues() {
        return !records.isEmpty();
    }

    /**
     * An update that leaves a unique value out may still move it into another scope, or into the rule's condition. The
     * error then points at what was sent.
     */
    void addLeftOut(Position at, ConstraintDescriptor<?> constraint) {
        addLeftOut(rule(at, constraint), at);
    }

    private void addLeftOut(LookupRule rule, Position at) {
        if (!rule.unique() || !(rule.target() instanceof EntityKey key) || at.property() == null || rule.spread()) {
            return;
        }
        Object kept = rows.keptValue(key, at);
        if (kept == null) {
            return;
        }
        Reference stored = onEntity(rule, key, at, kept);
        List<Position> scope =
                Stream.concat(Stream.of(at), stored.scope().stream()).toList();
        stored.scope().stream()
                .filter(part -> !rows.isLeftOut(part))
                .findFirst()
                .ifPresent(sent -> all.add(new Reference(
                        rule, stored.loaded(), kept, stored.key(), sent, scope, stored.siblings(), false)));
    }

    /** Forgets those whose value or scope has failed a local rule. */
    void withdrawFailed(Findings findings) {
        missingIds.forEach(id -> findings.addLocal(id.finding(Violation.error("required"), null)));
        if (!findings.valid()) {
            Predicate<Reference> failed =
                    reference -> findings.failed(reference.position().place())
                            || reference.scope().stream().anyMatch(part -> findings.failed(part.place()));
            all.removeIf(failed);
            stops.removeIf(failed);
        }
    }

    void request() {
        uniqueKeysDiffer = true;
        for (Reference reference : all) {
            boolean isNew = isAsked(reference) && reference.want();
            uniqueKeysDiffer &= isNew || !reference.rule().unique();
            if (isNew
                    && reference.rule().target() instanceof LookupTarget.Provided provided
                    && provided.hasCondition()
                    && !reference.rule().unique()) {
                // Loaded.foundEntities knows every entity that an @Exists has named, also if that rule has a condition.
                LoadedKeys<Object, Object> all =
                        run.batcher.keysOf(run.engine.models().keyed().byKey(provided.entity()));
                all.want(all.lookup().normalize(reference.value()));
            }
        }
    }

    /** Whether the reference is an error, or is not yet known to be none. */
    boolean stopsSequence(Reference reference, Set<String> downgraded) {
        return !reference.rule().isWarning()
                && !downgraded.contains(reference.rule().unique() ? "not_unique" : "not_found")
                && !reference.unchanged()
                && (!reference.isAnswered() || (reference.rule().unique() ? isTaken(reference) : isMissing(reference)));
    }

    void noteStop(Reference reference) {
        stops.add(reference);
    }

    /** Those for whose answer a sequence waits. */
    List<Reference> awaited() {
        return stops.stream().filter(reference -> !reference.isAnswered()).toList();
    }

    boolean hasUnanswered() {
        return all.stream().anyMatch(reference -> isAsked(reference) && !reference.isAnswered());
    }

    /** Whether one that has held up a sequence exists by now. */
    boolean hasAssumed() {
        return stops.stream().anyMatch(reference -> !reference.rule().unique() && !isMissing(reference));
    }

    /** Keeps to what was known when they held up the sequence. */
    void refuseStops(Findings findings) {
        stops.stream()
                .filter(reference -> !reference.rule().unique())
                .forEach(reference -> findings.add(reference
                        .position()
                        .finding(
                                reference.violation("not_found"),
                                reference.rule().wording())));
    }

    void judge(Findings findings, int number, Repeats repeats, Suggestions suggestions) {
        Set<String> reported = new HashSet<>();
        for (Reference reference : repeats.beginInput(all, uniqueKeysDiffer, number)) {
            Violation violation = reference.rule().unique()
                    ? notUnique(reference, repeats)
                    : isMissing(reference) ? reference.violation("not_found") : null;
            if (violation == null) {
                continue;
            }
            Position at = run.options.merge == null ? reference.position() : reference.positionInPatch();
            Place place = at.place();
            if (!findings.refused(place)
                    && reported.add(place + " " + reference.rule().target().name())) {
                Finding finding = at.finding(
                        run.engine.messages.worded(violation, reference.rule(), reference.value(), run.options.locales),
                        reference.rule().wording());
                findings.add(finding);
                suggestions.consider(reference, finding, findings);
            }
        }
    }

    private @Nullable Violation notUnique(Reference reference, Repeats repeats) {
        if (reference.isExempt()) {
            return null;
        }
        Violation repeated = repeats.duplicate(reference);
        return repeated != null || !isTaken(reference) ? repeated : reference.violation("not_unique");
    }

    private boolean isMissing(Reference reference) {
        return !reference.unchanged() && !reference.isFound();
    }

    private boolean isTaken(Reference reference) {
        if (reference.unchanged() || !reference.loaded().isStored(reference.key())) {
            return false;
        }
        if (reference.key() instanceof CandidateRow) {
            return reference.isFound() && !reference.isExempt();
        }
        Object holder = reference.loaded().find(reference.key());
        Position owner = reference.position().owner();
        Object stored = owner == null ? null : records.of(owner, Object.class);
        return stored == null || !isSame(stored, holder);
    }

    private boolean isSame(Object stored, @Nullable Object found) {
        EntityMapping entities = run.engine.models().entities();
        return stored.equals(found)
                || (found != null
                        && found.getClass() == stored.getClass()
                        && entities.isEntity(stored.getClass())
                        && Objects.equals(entities.idOf(stored), entities.idOf(found)));
    }

    /** An unchanged unique value still goes to the database, which tells whether another one repeats it. */
    private boolean isAsked(Reference reference) {
        return !reference.unchanged() || (reference.rule().unique() && reference.key() instanceof CandidateRow);
    }

    private void add(LookupRule rule, Position at, Object given) {
        Models models = run.engine.models();
        Object value = given;
        if (rule.target() instanceof EntityKey key && models.entities().isEntity(given.getClass())) {
            boolean byField = !key.takesReference() && key.entity().isInstance(given);
            String name = byField ? key.field() : models.entities().idName(given.getClass());
            Property part = models.ofClass(rule.valueType()).property(name);
            Position inside = part == null ? at.named(name) : at.property(part);
            value = byField ? inside.value() : models.entities().idOf(given);
            if (value == null) {
                if (!rule.unique() && !rule.isWarning()) {
                    missingIds.add(inside);
                }
                return;
            }
        }
        all.add(rule.target() instanceof EntityKey key ? onEntity(rule, key, at, value) : onLookup(rule, at, value));
    }

    private Reference onLookup(LookupRule rule, Position at, Object value) {
        List<Position> scope = Scopes.named(rule, at, run.engine.models());
        if (scope == null) {
            throw new IllegalStateException("No enclosing object has the properties " + rule.scope() + " for a scope");
        }
        LoadedKeys<Object, Object> loaded = run.batcher.keysOf(rule.target());
        Object key = loaded.lookup().normalize(Reference.key(value, scope));
        return new Reference(rule, loaded, value, key, at, scope, null, isUnchanged(rule, at, key));
    }

    /** Where a row's own id is known, the database says whether any other row has the value, changed or not. */
    private Reference onEntity(LookupRule rule, EntityKey key, Position at, Object value) {
        LoadedKeys<Object, Object> loaded = run.batcher.keysOf(key);
        CandidateRows.Described described = rows.describe(rule, key, (RowLookup) loaded.lookup(), at, value);
        CandidateRow row = described.row();
        return new Reference(
                rule,
                loaded,
                row.values().get(0) instanceof Key composite ? composite : value,
                row,
                at,
                described.sources(),
                described.siblings(),
                row.ownId() == null && isUnchanged(rule, at, row));
    }

    private boolean isUnchanged(LookupRule rule, Position at, Object key) {
        return !records.isEmpty() && records.isUnchanged(at, Reference.Identity.stored(rule, key));
    }

    private static LookupRule rule(Position at, ConstraintDescriptor<?> constraint) {
        Position holder = at.nearestProperty();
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
