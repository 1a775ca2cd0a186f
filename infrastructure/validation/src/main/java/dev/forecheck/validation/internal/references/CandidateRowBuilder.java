package dev.forecheck.validation.internal.references;

import static java.util.Objects.requireNonNull;

import dev.forecheck.validation.internal.engine.Run;
import dev.forecheck.validation.internal.engine.RunInput;
import dev.forecheck.validation.internal.loading.CandidateRow;
import dev.forecheck.validation.internal.loading.IdentityKey;
import dev.forecheck.validation.internal.loading.RowLookup;
import dev.forecheck.validation.internal.location.DocumentLocation;
import dev.forecheck.validation.internal.model.EntityField;
import dev.forecheck.validation.internal.model.Model;
import dev.forecheck.validation.internal.model.Models;
import dev.forecheck.validation.internal.model.Property;
import dev.forecheck.validation.internal.rules.EntityKey;
import dev.forecheck.validation.internal.rules.LookupRule;
import dev.forecheck.validation.internal.rules.ReplacesRule;
import dev.forecheck.validation.internal.traversal.ScopeProperties;
import dev.forecheck.validation.internal.traversal.ValuePosition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Builds the row that a value will be part of once it is stored, for a rule on an entity. The input seldom contains the
 * whole row: a child's parent is the enclosing object, and a field that an update omits keeps its stored value.
 */
public final class CandidateRowBuilder {
    /**
     * A value is unique only within its rule's {@code scope}. This marker stands for the one scope that all top-level
     * inputs of a validation run share when they have no property for it.
     */
    private static final Object TOP_LEVEL_SCOPE = new Object();

    private final Models models;
    private final boolean creating;
    private final ReplacedRecords records;

    /**
     * A candidate row, together with the parts of the input that it was built from.
     *
     * @param sources the properties of the input that give the row its scope and its condition
     * @param scopeOwner if the scope is new or unknown, the object whose rows share it; no stored row is compared then
     */
    record DescribedRow(
            CandidateRow row,
            List<ValuePosition> sources,
            @Nullable IdentityKey scopeOwner) {}

    /**
     * Identifies the database row that an object of the input represents.
     *
     * @param record the stored entity that the object replaces
     * @param id the row's id, or null if the row is new
     */
    private record RowIdentity(
            @Nullable Object record, @Nullable Object id) {
        static final RowIdentity NEW = new RowIdentity(null, null);
    }

    /**
     * The value of one field that a rule names in its {@code scope}, such as the parent within which a name is unique.
     * If that value is new or unknown, {@code scopeOwner} holds the object that represents it instead.
     */
    private record ScopeValue(
            @Nullable Object value,
            @Nullable ValuePosition source,
            @Nullable Object scopeOwner) {}

    public CandidateRowBuilder(Run run, RunInput input, ReplacedRecords records) {
        this.models = run.engine().models();
        this.creating = input.creating();
        this.records = records;
    }

    /**
     * Builds the row, as it would be stored, that the database compares with its rows to check one value under a rule
     * on an entity.
     *
     * @param value the annotated value, which is at the given position in the input
     */
    DescribedRow describe(LookupRule rule, EntityKey key, RowLookup lookup, ValuePosition at, Object value) {
        ValuePosition owner = requireNonNull(at.owner());
        RowIdentity own = rule.unique() ? ownRow(owner, key.entity()) : RowIdentity.NEW;
        List<ValuePosition> sources = new ArrayList<>(0);
        Object scopeOwner = null;
        List<@Nullable Object> values = new ArrayList<>(key.fields().size());
        values.add(key.fields().get(0).normalize(value));
        for (int index = 0; index < rule.scope().size(); index++) {
            ScopeValue part = scopeValue(rule.scopeNames(index), key.fields().get(index + 1), owner, own);
            values.add(part.value());
            scopeOwner = scopeOwner == null ? part.scopeOwner() : scopeOwner;
            if (part.source() != null) {
                sources.add(part.source());
            }
        }
        if (!rule.unique()) {
            return new DescribedRow(new CandidateRow(values, null, null), sources, null);
        }
        // A row is not compared with the stored row of its own id. The id of a new row is therefore dropped if the id
        // itself must be unique, or a new child could claim a stored row as its own by sending that row's id.
        boolean claimsOwnKey = creating && key.includesId() && own.record() == null;
        CandidateRow row =
                new CandidateRow(values, claimsOwnKey ? null : own.id(), condition(lookup, owner, own, sources));
        return new DescribedRow(row, sources, scopeOwner == null ? null : new IdentityKey(scopeOwner));
    }

    /**
     * Returns the stored value that an update retains because it omits this property. Returns null if the property was
     * sent, or if no record is being updated.
     */
    @Nullable
    Object retainedValue(EntityKey key, ValuePosition at) {
        Object record = ownRow(requireNonNull(at.owner()), key.entity()).record();
        return record != null && isOmitted(at) ? key.fields().get(0).valueIn(record) : null;
    }

    /**
     * Returns whether a null property means "keep the stored value". In a JSON document, that is a member which is
     * absent. Java code cannot omit a property, so there every null counts as omitted, except in an entity, which is
     * stored as it is.
     */
    boolean isOmitted(ValuePosition property) {
        if (valueAt(property) != null) {
            return false;
        }
        ValuePosition owner = requireNonNull(property.owner());
        return owner.location().kind() == DocumentLocation.JsonKind.OBJECT
                ? property.location().kind() == DocumentLocation.JsonKind.ABSENT
                : !models.entities().isEntity(requireNonNull(owner.value()).getClass());
    }

    /**
     * Returns the row of the entity that this object belongs to. A nested object is part of its owner's row, unless it
     * is an element of a collection.
     */
    private RowIdentity ownRow(ValuePosition object, Class<?> entity) {
        for (ValuePosition at = object; at != null; at = at.owner()) {
            RowIdentity row = rowOf(at, entity);
            if (row != null || at.isElement()) {
                return row == null ? RowIdentity.NEW : row;
            }
        }
        return RowIdentity.NEW;
    }

    /** Returns the row of the entity that this object represents, or null if it represents no row of that entity. */
    private @Nullable RowIdentity rowOf(ValuePosition object, Class<?> entity) {
        Object record = records.replacedBy(object, entity);
        if (record != null) {
            return new RowIdentity(record, models.entities().idOf(record));
        }
        Object value = requireNonNull(object.value());
        ReplacesRule replacesRule = models.of(value).replacesRule();
        if (replacesRule != null
                && replacesRule.target() instanceof EntityKey key
                && entity.isAssignableFrom(key.entity())) {
            return RowIdentity.NEW;
        }
        if (!entity.isInstance(value)) {
            return null;
        }
        return isCertainlyNew(object)
                ? RowIdentity.NEW
                : new RowIdentity(null, models.entities().idOf(value));
    }

    /**
     * Returns whether the object is the body of a POST or an element of that body. Such an object is new, whatever id
     * it has.
     */
    private boolean isCertainlyNew(ValuePosition object) {
        ValuePosition list = object.parent();
        return creating && (object.isTopLevel() || (object.property() == null && list != null && list.isTopLevel()));
    }

    private ScopeValue scopeValue(List<String> names, EntityField field, ValuePosition owner, RowIdentity own) {
        ValuePosition source = ScopeProperties.findNearest(owner, names, models);
        Object given = source == null ? null : valueAt(source);
        ValuePosition parent = parent(owner, field);
        if (parent != null && (given == null || given == parent.value())) {
            RowIdentity row = rowOf(parent, requireNonNull(field.association()));
            Object id = row == null ? null : row.id();
            return new ScopeValue(id, null, id == null ? parent.value() : null);
        }
        if (given != null) {
            Object value = field.normalize(given);
            // If the rule's scope is a referenced entity without an id, that entity is new. The Java object itself then
            // identifies the scope within which values are compared.
            return new ScopeValue(value, source, value == null && field.association() != null ? given : null);
        }
        if (source != null && !isOmitted(source)) {
            return new ScopeValue(null, source, null);
        }
        return omittedScopeValue(names, field, source, owner, own);
    }

    private ScopeValue omittedScopeValue(
            List<String> names,
            EntityField field,
            @Nullable ValuePosition source,
            ValuePosition owner,
            RowIdentity own) {
        ValuePosition call = owner;
        while (call.owner() != null) {
            call = requireNonNull(call.owner());
        }
        ValuePosition parameter = ScopeProperties.findIn(call, names, models);
        if (parameter != null && requireNonNull(parameter.property()).parameter() && valueAt(parameter) != null) {
            return new ScopeValue(field.normalize(valueAt(parameter)), parameter, null);
        }
        if (own.record() != null) {
            return new ScopeValue(field.valueIn(own.record()), source, null);
        }
        if (source == null) {
            ValuePosition around = owner.owner();
            return new ScopeValue(null, null, around == null ? TOP_LEVEL_SCOPE : around.value());
        }
        Object record = records.replacedBy(requireNonNull(source.owner()), Object.class);
        return new ScopeValue(record == null ? null : field.normalize(storedIn(record, names)), source, null);
    }

    private @Nullable Object storedIn(Object record, List<String> names) {
        Model model = models.of(record);
        for (String name : names) {
            Property property = model.property(name);
            if (property != null) {
                return property.read(record);
            }
        }
        return null;
    }

    /**
     * Returns the nearest enclosing object that holds this one in a collection and represents the entity that the field
     * refers to, or null if there is none.
     */
    private @Nullable ValuePosition parent(ValuePosition object, EntityField field) {
        Class<?> target = field.association();
        boolean inCollection = false;
        for (ValuePosition at = object; at != null && target != null; at = at.owner()) {
            if (inCollection && (rowOf(at, target) != null || hasUniqueRuleOn(at, target))) {
                return at;
            }
            inCollection |= at.isElement();
        }
        return null;
    }

    private boolean hasUniqueRuleOn(ValuePosition object, Class<?> entity) {
        return models.of(requireNonNull(object.value())).properties().stream()
                .flatMap(property -> property.rules().stream())
                .anyMatch(rule -> rule.unique() && rule.target() instanceof EntityKey key && key.entity() == entity);
    }

    /**
     * Reads the values that the rule's {@code where} condition needs from the input's properties of the same names, or
     * else from the stored record.
     */
    private CandidateRow.@Nullable ConditionValues condition(
            RowLookup lookup, ValuePosition owner, RowIdentity own, List<ValuePosition> sources) {
        if (lookup.conditionFields().isEmpty()) {
            return null;
        }
        List<@Nullable Object> values = new ArrayList<>();
        boolean complete = true;
        for (EntityField field : lookup.conditionFields()) {
            ValuePosition source = ScopeProperties.findIn(owner, field.inputNames(), models);
            if (source != null && !isOmitted(source)) {
                values.add(field.normalize(valueAt(source)));
                sources.add(source);
            } else {
                values.add(own.record() == null ? null : field.valueIn(own.record()));
                complete &= own.record() != null;
            }
        }
        return new CandidateRow.ConditionValues(Collections.unmodifiableList(values), complete);
    }

    private static @Nullable Object valueAt(ValuePosition property) {
        Object value = property.value();
        return value instanceof Optional<?> optional ? optional.orElse(null) : value;
    }
}
