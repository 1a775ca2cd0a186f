package dev.forecheck.validation.internal.references;

import static java.util.Objects.requireNonNull;

import dev.forecheck.validation.Replaces;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.engine.KeyNotLoaded;
import dev.forecheck.validation.internal.engine.Run;
import dev.forecheck.validation.internal.engine.RunInput;
import dev.forecheck.validation.internal.loading.LoadedKeys;
import dev.forecheck.validation.internal.location.LocatedViolation;
import dev.forecheck.validation.internal.model.Model;
import dev.forecheck.validation.internal.rules.ReplacesRule;
import dev.forecheck.validation.internal.traversal.ObjectWalk;
import dev.forecheck.validation.internal.traversal.ValuePosition;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Holds the stored records that an input updates: its own, and those that its nested objects name with
 * {@link Replaces}.
 */
public final class ReplacedRecords {
    private final Run run;
    private final ObjectWalk walk;
    private final @Nullable Object topLevelRecord;
    private final IdentityHashMap<Object, Object> byObject = new IdentityHashMap<>(0);
    private final IdentityHashMap<Object, Set<KeyReference.ComparisonKey>> storedKeys = new IdentityHashMap<>(0);
    private final List<KeyNotLoaded> missingKeys = new ArrayList<>(0);
    private final List<LocatedViolation> notFoundErrors = new ArrayList<>(0);

    /**
     * Collects the replaced records that are loaded by now, and lists the keys of the others in {@link #missingKeys}.
     */
    public ReplacedRecords(Run run, RunInput input, ObjectWalk walk) {
        this.run = run;
        this.walk = walk;
        this.topLevelRecord = input.stored();
        walk.replacingVisits().forEach(this::add);
    }

    public boolean isEmpty() {
        return topLevelRecord == null && byObject.isEmpty();
    }

    public List<KeyNotLoaded> missingKeys() {
        return missingKeys;
    }

    /** Returns one {@code not_found} error for each {@code @Replaces} key that names no stored record. */
    public List<LocatedViolation> notFoundErrors() {
        return notFoundErrors;
    }

    /**
     * Returns the stored record of this type that the object at this position replaces, or null if it replaces none.
     */
    public @Nullable Object replacedBy(ValuePosition object, Class<?> type) {
        if (type.isInstance(topLevelRecord) && object.isTopLevel()) {
            return topLevelRecord;
        }
        Object named = byObject.isEmpty() ? null : byObject.get(object.value());
        return type.isInstance(named) ? named : null;
    }

    /**
     * Returns the stored record of this type that the object or its nearest enclosing object replaces, or null if there
     * is none.
     */
    public @Nullable Object nearest(ValuePosition object, Class<?> type) {
        for (ValuePosition at = object; at != null; at = at.owner()) {
            Object record = replacedBy(at, type);
            if (record != null) {
                return record;
            }
        }
        return type.isInstance(topLevelRecord) ? topLevelRecord : null;
    }

    /** Returns whether the stored record that the nearest enclosing object replaces already has this value. */
    boolean isUnchanged(ValuePosition value, KeyReference.ComparisonKey comparisonKey) {
        for (ValuePosition at = value.owner();
                at != null && !walk.replacingVisits().isEmpty();
                at = at.owner()) {
            Object object = requireNonNull(at.value());
            Model model = run.engine().models().of(object);
            if (model.replacesRule() != null && !(at.isTopLevel() && topLevelRecord != null)) {
                Object record = byObject.get(object);
                return record != null && storedKeysOf(record, List.of(object)).contains(comparisonKey);
            }
        }
        if (topLevelRecord == null) {
            return false;
        }
        Set<KeyReference.ComparisonKey> known = storedKeys.get(topLevelRecord);
        return (known != null ? known : storedKeysOf(topLevelRecord, topLevelObjects())).contains(comparisonKey);
    }

    private List<Object> topLevelObjects() {
        return walk.visits().stream()
                .filter(visit -> visit.position().isTopLevel())
                .map(ObjectWalk.Visit::value)
                .toList();
    }

    /**
     * Returns the values that a stored record already has for the input's {@code @Exists} and {@code @Unique} rules, so
     * that unchanged values are recognised. There are none if the session returned the very entity that is being
     * validated, since that instance no longer has its stored values.
     */
    private Set<KeyReference.ComparisonKey> storedKeysOf(Object record, List<Object> inputs) {
        return storedKeys.computeIfAbsent(
                record,
                any -> run.isEntity(record) && inputs.stream().anyMatch(input -> input == record)
                        ? Set.of()
                        : StoredKeyCollector.collect(record, inputs, run));
    }

    private void add(ObjectWalk.Visit visit) {
        ReplacesRule replacesRule = requireNonNull(visit.model().replacesRule());
        Object given = replacesRule.keyIn(visit.value());
        if (given == null || !ReplacesRule.canBeLoaded(given)) {
            return;
        }
        LoadedKeys<Object, Object> records = run.batcher().keysOf(replacesRule.target());
        Object key = records.lookup().normalize(given);
        Object record = records.find(key);
        if (record != null) {
            byObject.put(visit.value(), record);
        } else if (!records.isFetched(key)) {
            missingKeys.add(new KeyNotLoaded(() -> records.request(key)));
        } else {
            Violation notFound = Violation.error("not_found")
                    .variant(replacesRule.target().name())
                    .param("value", requireNonNull(KeyReference.displayValue(given)));
            notFoundErrors.add(
                    visit.position().property(replacesRule.parts().get(0)).locate(notFound, null));
        }
    }
}
