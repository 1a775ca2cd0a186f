package dev.forecheck.validation.internal.references;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.util.ClassUtil;
import dev.forecheck.validation.internal.binding.BindingResult;
import dev.forecheck.validation.internal.engine.Run;
import dev.forecheck.validation.internal.model.Model;
import dev.forecheck.validation.internal.model.Models;
import dev.forecheck.validation.internal.model.Property;
import dev.forecheck.validation.internal.model.PropertyMatcher;
import dev.forecheck.validation.internal.rules.EntityKey;
import dev.forecheck.validation.internal.rules.LookupRule;
import dev.forecheck.validation.internal.rules.LookupTarget;
import dev.forecheck.validation.internal.traversal.Containers;
import dev.forecheck.validation.internal.traversal.ScopeProperties;
import dev.forecheck.validation.internal.traversal.ValuePosition;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Collects the values that a stored record already has for the {@code @Exists} and {@code @Unique} rules of the input
 * that replaces it, so that unchanged values are recognised. The record may be of another type than the input, so
 * properties are matched by name. Lazy properties that are not loaded are skipped.
 */
final class StoredKeyCollector {
    private final Run run;
    private final Models models;
    private final Set<KeyReference.ComparisonKey> keys = new HashSet<>();
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>(8));
    private final Deque<Map.Entry<ValuePosition, Model>> pending = new ArrayDeque<>();

    private StoredKeyCollector(Run run) {
        this.run = run;
        this.models = run.engine().models();
    }

    /**
     * Returns the lookup keys that the stored record has for the {@code @Exists} and {@code @Unique} rules of the
     * inputs.
     *
     * @param inputs the objects that replace the record, such as a body and the method call that has it
     */
    static Set<KeyReference.ComparisonKey> collect(Object stored, List<Object> inputs, Run run) {
        StoredKeyCollector values = new StoredKeyCollector(run);
        ValuePosition root = ValuePosition.root(stored, BindingResult.of(stored).origins());
        inputs.forEach(input -> values.read(root, values.models.of(input)));
        // Keys are also collected by the rules of the stored record's own class. That is needed for a list of inputs,
        // and for a parameter whose value the record has under another name.
        Containers.visit(root, Containers.INNERMOST, at -> values.enqueue(at, Object.class));
        while (!values.pending.isEmpty()) {
            Map.Entry<ValuePosition, Model> next = values.pending.pop();
            values.read(next.getKey(), next.getValue());
        }
        return values.keys;
    }

    /**
     * Collects the keys of one stored object, and queues the objects nested in it.
     *
     * @param rules the model of the input object that corresponds to this position
     */
    private void read(ValuePosition at, Model rules) {
        Object stored = requireNonNull(at.value());

        for (Property declared : rules.properties()) {
            Property property = declared.rules().isEmpty() && !declared.cascaded()
                    ? null
                    : matchingProperty(declared, stored.getClass());
            if (property == null || declared.exempt()) {
                continue;
            }
            boolean loaded = run.engine().validator().isLoaded(stored, property);
            // An association that is not loaded is still read, because its proxy knows the id of the entity that it
            // refers to.
            if (!loaded && !models.entities().isEntity(property.type().getRawClass())) {
                continue;
            }
            ValuePosition value = at.property(property);
            for (LookupRule rule : declared.rules()) {
                if (rule.onKeys()) {
                    Containers.visit(
                            value, rule.depth() - 1, map -> Containers.forEachKey(map, key -> addKey(rule, key)));
                } else {
                    Containers.visit(value, rule.depth() + (rule.perElement() ? 1 : 0), key -> addKey(rule, key));
                }
            }
            if (declared.cascaded() && loaded) {
                Containers.visit(value, Containers.INNERMOST, child -> enqueue(child, declared.innermostType()));
            }
        }
    }

    /**
     * Returns the stored class's property that corresponds to a property of the input, or null if it has none. Under a
     * rule on an entity, {@code categoryId} corresponds to the association {@code category}.
     */
    private @Nullable Property matchingProperty(Property declared, Class<?> stored) {
        Property same = models.ofClass(stored).property(declared.name());
        if (same != null || declared.rules().stream().noneMatch(rule -> rule.target() instanceof EntityKey)) {
            return same;
        }
        return PropertyMatcher.findIn(stored, declared.name(), models);
    }

    private void enqueue(ValuePosition at, Class<?> declared) {
        Object value = requireNonNull(at.value());
        if (seen.add(value)) {
            pending.push(Map.entry(at, declared.isInstance(value) ? models.of(value) : models.ofClass(declared)));
        }
    }

    private void addKey(LookupRule rule, ValuePosition at) {
        Object value = at.value();
        List<ValuePosition> scope = ScopeProperties.resolveScope(rule, at, models);
        if (value == null || scope == null || rule.target() instanceof LookupTarget.Invalid) {
            return;
        }
        Class<?> type = rule.valueType().isPrimitive() ? ClassUtil.wrapperType(rule.valueType()) : rule.valueType();
        // The stored @Unique value of a top-level entity is not collected, because the database query recognises the
        // entity's own row by its id, which is more reliable.
        boolean byId = rule.unique()
                && rule.target() instanceof EntityKey
                && models.entities()
                        .isEntity(requireNonNull(requireNonNull(at.owner()).value())
                                .getClass())
                && requireNonNull(at.owner()).isTopLevel();
        boolean isTarget = rule.target() instanceof EntityKey key
                && key.isId()
                && key.entity().isInstance(value);
        if ((type.isInstance(value) || isTarget) && !byId) {
            Object key = run.batcher().keysOf(rule.target()).lookup().normalize(KeyReference.key(value, scope));
            keys.add(KeyReference.ComparisonKey.forStoredRecord(rule, key));
        }
    }
}
