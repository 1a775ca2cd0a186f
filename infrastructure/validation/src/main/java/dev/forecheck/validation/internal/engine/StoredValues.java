package dev.forecheck.validation.internal.engine;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.util.ClassUtil;
import dev.forecheck.validation.internal.binding.Bound;
import dev.forecheck.validation.internal.loading.CandidateRow;
import dev.forecheck.validation.internal.model.EntityKey;
import dev.forecheck.validation.internal.model.LookupRule;
import dev.forecheck.validation.internal.model.LookupTarget;
import dev.forecheck.validation.internal.model.Model;
import dev.forecheck.validation.internal.model.Models;
import dev.forecheck.validation.internal.model.Property;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the keys that a stored record already has under the rules of the input that replaces it. The record may be of
 * another type: a property counts if it has the same name. What is not loaded is not walked.
 */
final class StoredValues {
    private final Run run;
    private final Models models;
    private final Set<Reference.Identity> identities = new HashSet<>();
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>(8));
    private final Deque<Map.Entry<Position, Model>> open = new ArrayDeque<>();

    private StoredValues(Run run) {
        this.run = run;
        this.models = run.engine.models();
    }

    static Set<Reference.Identity> of(Object stored, ObjectWalk input, Run run) {
        StoredValues values = new StoredValues(run);
        Position root = Position.root(stored, Bound.of(stored).origins());
        for (ObjectWalk.Visit visit : input.visits()) {
            if (visit.position().isTopLevel()) {
                values.read(root, visit.model());
            }
        }
        // For a list of inputs, and for a parameter whose value the record has under another name.
        Containers.visit(root, Containers.INNERMOST, at -> values.queue(at, Object.class));
        while (!values.open.isEmpty()) {
            Map.Entry<Position, Model> next = values.open.pop();
            values.read(next.getKey(), next.getValue());
        }
        return values.identities;
    }

    /** @param rules the input's model for what stands at this position */
    private void read(Position at, Model rules) {
        Object stored = requireNonNull(at.value());
        Model own = models.of(stored);
        for (Property declared : rules.properties()) {
            Property property =
                    declared.rules().isEmpty() && !declared.cascaded() ? null : own.property(declared.name());
            if (property == null || declared.exempt() || !run.engine.validator.isLoaded(stored, property)) {
                continue;
            }
            Position value = at.property(property);
            for (LookupRule rule : declared.rules()) {
                if (rule.onKeys()) {
                    Containers.visit(value, rule.depth() - 1, map -> Containers.keys(map, key -> note(rule, key)));
                } else {
                    Containers.visit(value, rule.depth() + (rule.spread() ? 1 : 0), key -> note(rule, key));
                }
            }
            if (declared.cascaded()) {
                Containers.visit(value, Containers.INNERMOST, child -> queue(child, declared.innermostType()));
            }
        }
    }

    private void queue(Position at, Class<?> declared) {
        Object value = requireNonNull(at.value());
        if (seen.add(value)) {
            open.push(Map.entry(at, declared.isInstance(value) ? models.of(value) : models.ofClass(declared)));
        }
    }

    private void note(LookupRule rule, Position at) {
        Object value = at.value();
        List<Position> scope = References.scope(rule, at, models);
        if (value == null || scope == null || rule.target() instanceof LookupTarget.Mistaken) {
            return;
        }
        Class<?> type = rule.valueType().isPrimitive() ? ClassUtil.wrapperType(rule.valueType()) : rule.valueType();
        // A unique value among entities is its record's own by id, which is the surer way.
        boolean byId = rule.unique()
                && rule.target() instanceof EntityKey
                && models.entities()
                        .isEntity(requireNonNull(requireNonNull(at.owner()).value())
                                .getClass())
                && requireNonNull(at.owner()).isTopLevel();
        if (type.isInstance(value) && !byId) {
            Object key = run.batcher.keysOf(rule.target()).lookup().normalize(Reference.key(value, scope));
            identities.add(new Reference.Identity(
                    rule.target(), rule.unique(), key instanceof CandidateRow row ? row.values() : key));
        }
    }
}
