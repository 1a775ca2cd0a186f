package dev.forecheck.validation.internal.references;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.engine.Engine;
import dev.forecheck.validation.internal.engine.RunInput;
import dev.forecheck.validation.internal.model.EntityField;
import dev.forecheck.validation.internal.model.MappedConstraint;
import dev.forecheck.validation.internal.model.Models;
import dev.forecheck.validation.internal.rules.EntityKey;
import dev.forecheck.validation.internal.rules.LookupRule;
import dev.forecheck.validation.internal.rules.LookupTarget;
import dev.forecheck.validation.internal.rules.ReplacesRule;
import dev.forecheck.validation.internal.traversal.ObjectWalk;
import dev.forecheck.validation.internal.traversal.ScopeProperties;
import dev.forecheck.validation.internal.traversal.ValuePosition;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the values of an input that violated a database constraint which no validation rule had caught. */
public final class RejectedValueFinder {
    private final Models models;

    /**
     * The values are keyed by location, because a field of an embedded object is found twice: by its path, and in the
     * object itself.
     */
    private final Map<String, ColumnValue> columnValues = new LinkedHashMap<>();

    /** A value that was written to one of the violated constraint's columns, with the object that it was found in. */
    private record ColumnValue(
            MappedConstraint constraint, EntityField field, ValuePosition object, ValuePosition value) {}

    private RejectedValueFinder(Models models) {
        this.models = models;
    }

    /**
     * Returns errors with this code at the fields of the violated constraint. The list is empty if the mapping does not
     * know the constraint, or unless exactly one object of the input has its fields, since the database does not say
     * which row failed.
     *
     * @param names the names that the constraint may have
     */
    public static List<Violation> find(Engine engine, RunInput input, List<String> names, String code) {
        RejectedValueFinder finder = new RejectedValueFinder(engine.models());
        ValuePosition root =
                ValuePosition.root(input.binding().value(), input.binding().origins());
        List<ObjectWalk.Visit> visits =
                new ObjectWalk(root, Set.of(), engine.models(), engine.validator(), false).visits();
        List<MappedConstraint> constraints = names.stream()
                .flatMap(name -> engine.models().entities().constraintsNamed(name).stream())
                .toList();
        for (MappedConstraint mapped : constraints) {
            visits.stream()
                    .filter(visit -> finder.mayBeRowOf(mapped.entity(), visit))
                    .forEach(visit -> finder.collect(mapped, visit.position()));
        }
        return finder.violations(code);
    }

    private void collect(MappedConstraint constraint, ValuePosition object) {
        for (EntityField field : constraint.fields()) {
            ValuePosition value = ScopeProperties.findIn(object, field.inputNames(), models);
            if (value != null
                    && value.value() != null
                    && requireNonNull(value.property()).wireName() != null) {
                columnValues.putIfAbsent(
                        value.location().toString(), new ColumnValue(constraint, field, object, value));
            }
        }
    }

    /**
     * Returns whether an object of the input may represent a row of this entity. It does not if it is another entity,
     * or if its rules name only other entities.
     */
    private boolean mayBeRowOf(Class<?> entity, ObjectWalk.Visit visit) {
        if (models.entities().isEntity(visit.value().getClass())) {
            return entity.isInstance(visit.value());
        }
        Stream<LookupTarget> unique = visit.model().properties().stream()
                .flatMap(property -> property.rules().stream())
                .filter(LookupRule::unique)
                .map(LookupRule::target);
        List<Class<?>> named = Stream.concat(
                        unique, Stream.ofNullable(visit.model().replacesRule()).map(ReplacesRule::target))
                .filter(EntityKey.class::isInstance)
                .<Class<?>>map(key -> ((EntityKey) key).entity())
                .toList();
        return named.isEmpty()
                || named.stream().anyMatch(other -> other.isAssignableFrom(entity) || entity.isAssignableFrom(other));
    }

    /**
     * Creates the errors for the collected values. Of a value and its scope, the error belongs to the value, so a
     * property under {@code @Unique} is preferred, and then one that is not an association.
     */
    private List<Violation> violations(String code) {
        List<ColumnValue> all = narrowed(List.copyOf(columnValues.values()), RejectedValueFinder::hasUniqueRule);
        all = narrowed(all, columnValue -> columnValue.field().association() == null);
        all = narrowed(
                all,
                columnValue -> !requireNonNull(columnValue.value().property()).parameter());
        if (all.stream().map(ColumnValue::object).distinct().count() != 1) {
            return List.of();
        }
        return all.stream().map(columnValue -> violation(code, columnValue)).toList();
    }

    private static boolean hasUniqueRule(ColumnValue columnValue) {
        return requireNonNull(columnValue.value().property()).rules().stream().anyMatch(LookupRule::unique);
    }

    private static List<ColumnValue> narrowed(List<ColumnValue> all, Predicate<ColumnValue> preferred) {
        return all.stream().anyMatch(preferred) ? all.stream().filter(preferred).toList() : all;
    }

    private static Violation violation(String code, ColumnValue columnValue) {
        Object value = columnValue.field().normalize(columnValue.value().value());
        return columnValue
                .value()
                .location()
                .applyTo(Violation.error(code)
                        .variant(columnValue
                                .field()
                                .qualifiedName(columnValue.constraint().entity()))
                        .param("value", requireNonNullElse(KeyReference.displayValue(value), "")));
    }
}
