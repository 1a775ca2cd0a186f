package dev.forecheck.validation.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.forecheck.validation.Replaces;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.loading.LoadedKeys;
import dev.forecheck.validation.internal.model.Finding;
import dev.forecheck.validation.internal.model.Model;
import dev.forecheck.validation.internal.model.Replacement;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The stored records that an input updates: its own, and those that its objects name with {@link Replaces}. */
final class ReplacedRecords {
    private final Run run;
    private final ObjectWalk walk;
    private final @Nullable Object ofInput;
    private final IdentityHashMap<Object, Object> byObject = new IdentityHashMap<>(0);
    private final IdentityHashMap<Object, Set<Reference.Identity>> storedValues = new IdentityHashMap<>(0);
    private final List<NotLoaded> wanted = new ArrayList<>(0);
    private final List<Finding> unknown = new ArrayList<>(0);

    /** Takes the records that are loaded by now, and notes the others as {@link #wanted}. */
    ReplacedRecords(Run run, Input input, ObjectWalk walk) {
        this.run = run;
        this.walk = walk;
        this.ofInput = input.stored();
        walk.replacing().forEach(this::add);
    }

    boolean isEmpty() {
        return ofInput == null && byObject.isEmpty();
    }

    List<NotLoaded> wanted() {
        return wanted;
    }

    /** One error for each key that names no record. */
    List<Finding> unknown() {
        return unknown;
    }

    /** The record of this type that the object at this position replaces, or null if there is none. */
    @Nullable
    Object of(Position object, Class<?> type) {
        if (type.isInstance(ofInput) && object.isTopLevel()) {
            return ofInput;
        }
        Object named = byObject.isEmpty() ? null : byObject.get(object.value());
        return type.isInstance(named) ? named : null;
    }

    /** The nearest record of this type that the object, or one that encloses it, replaces. */
    @Nullable
    Object around(Position object, Class<?> type) {
        for (Position at = object; at != null; at = at.owner()) {
            Object record = of(at, type);
            if (record != null) {
                return record;
            }
        }
        return type.isInstance(ofInput) ? ofInput : null;
    }

    /** Whether the record that the nearest object replaces already has this value. */
    boolean isUnchanged(Position value, Reference.Identity identity) {
        for (Position at = value.owner(); at != null && !walk.replacing().isEmpty(); at = at.owner()) {
            Object object = requireNonNull(at.value());
            Model model = run.engine.models().of(object);
            if (model.replacement() != null && !(at.isTopLevel() && ofInput != null)) {
                Object record = byObject.get(object);
                return record != null && valuesOf(record, List.of(object)).contains(identity);
            }
        }
        if (ofInput == null) {
            return false;
        }
        Set<Reference.Identity> known = storedValues.get(ofInput);
        return (known != null ? known : valuesOf(ofInput, topLevelObjects())).contains(identity);
    }

    private List<Object> topLevelObjects() {
        return walk.visits().stream()
                .filter(visit -> visit.position().isTopLevel())
                .map(ObjectWalk.Visit::value)
                .toList();
    }

    /** A session hands out the very entity that is being validated, and that one no longer has its stored values. */
    private Set<Reference.Identity> valuesOf(Object record, List<Object> inputs) {
        return storedValues.computeIfAbsent(
                record,
                any -> run.isEntity(record) && inputs.stream().anyMatch(input -> input == record)
                        ? Set.of()
                        : StoredValues.of(record, inputs, run));
    }

    private void add(ObjectWalk.Visit visit) {
        Replacement replacement = requireNonNull(visit.model().replacement());
        Object given = replacement.keyIn(visit.value());
        if (given == null || !Replacement.canBeLoaded(given)) {
            return;
        }
        LoadedKeys<Object, Object> records = run.batcher.keysOf(replacement.target());
        Object key = records.lookup().normalize(given);
        Object record = records.find(key);
        if (record != null) {
            byObject.put(visit.value(), record);
        } else if (!records.isAnswered(key)) {
            wanted.add(new NotLoaded(() -> records.want(key)));
        } else {
            Violation notFound = Violation.error("not_found")
                    .variant(replacement.target().name())
                    .param("value", requireNonNull(Reference.shown(given)));
            unknown.add(visit.position().property(replacement.parts().get(0)).finding(notFound, null));
        }
    }
}
