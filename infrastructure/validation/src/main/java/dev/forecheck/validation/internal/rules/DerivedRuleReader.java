package dev.forecheck.validation.internal.rules;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.util.ClassUtil;
import dev.forecheck.validation.Exists;
import dev.forecheck.validation.OnCreate;
import dev.forecheck.validation.RulesFromMapping;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.Warning;
import dev.forecheck.validation.internal.model.DeclaredRules;
import dev.forecheck.validation.internal.model.EntityField;
import dev.forecheck.validation.internal.model.MappedColumn;
import dev.forecheck.validation.internal.model.Models;
import dev.forecheck.validation.internal.model.Property;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hibernate.validator.constraints.CodePointLength;
import org.hibernate.validator.constraints.Length;
import org.jspecify.annotations.Nullable;

/**
 * Derives the rules of a class under {@link RulesFromMapping} from the entity's mapping. A rule on one of the class's
 * own properties is also added to that property's declared rules.
 */
public final class DerivedRuleReader {
    private final Class<?> type;
    private final Class<?> entity;
    private final List<Property> properties;
    private final Models models;
    private final List<DerivedRule> rules = new ArrayList<>();

    /** A property of the input that corresponds to a field of the entity, with the dotted path to it. */
    private record MatchedProperty(String path, Property property) {}

    private DerivedRuleReader(Class<?> type, Class<?> entity, List<Property> properties, Models models) {
        this.type = type;
        this.entity = entity;
        this.properties = properties;
        this.models = models;
    }

    /**
     * Returns the entity from whose mapping this class derives its rules, or null if the class has no
     * {@code @RulesFromMapping}.
     */
    public static @Nullable Class<?> entityFor(Class<?> type) {
        RulesFromMapping annotation = type.getAnnotation(RulesFromMapping.class);
        return annotation == null ? null : annotation.value() == void.class ? type : annotation.value();
    }

    public static List<DerivedRule> read(Class<?> type, List<Property> properties, Models models) {
        Class<?> entity = entityFor(type);
        if (entity == null || !models.entities().isEntity(entity)) {
            return List.of();
        }
        DerivedRuleReader derived = new DerivedRuleReader(type, entity, properties, models);
        models.entities()
                .columnsOf(entity)
                .forEach(column -> derived.find(column.field()).ifPresent(match -> derived.addColumn(column, match)));
        derived.addUniqueKeys();
        return List.copyOf(derived.rules);
    }

    private void addColumn(MappedColumn column, MatchedProperty match) {
        Class<?> valueType = match.property().type().getRawClass();
        if (column.required()
                && !valueType.isPrimitive()
                && isSentByClients(match)
                && lacks(match, NotNull.class, NotBlank.class, NotEmpty.class)) {
            add(
                    match,
                    NotNull.class,
                    column.updatable() ? Map.of() : Map.of("groups", new Class<?>[] {OnCreate.class}));
        }
        if (column.length() > 0
                && valueType == String.class
                && explicitConstraints(match).noneMatch(DerivedRuleReader::limitsLength)) {
            add(match, CodePointLength.class, Map.of("max", column.length()));
        }
        if (column.precision() > 0
                && Number.class.isAssignableFrom(valueType.isPrimitive() ? ClassUtil.wrapperType(valueType) : valueType)
                && lacks(match, Digits.class)) {
            add(
                    match,
                    Digits.class,
                    Map.of("integer", column.precision() - column.scale(), "fraction", column.scale()));
        }
        if (column.reference() && lacks(match, Exists.class)) {
            add(
                    match,
                    Exists.class,
                    Map.of("entity", requireNonNull(column.field().association())));
        }
    }

    /**
     * Adds a {@code @Unique} for each unique key of the entity. The rule goes on the key's last field that is not an
     * association, and the other fields become its scope.
     */
    private void addUniqueKeys() {
        for (List<EntityField> key : models.entities().uniqueKeysOf(entity)) {
            List<EntityField> present =
                    key.stream().filter(field -> find(field).isPresent()).toList();
            EntityField value = present.stream()
                    .reduce((earlier, later) ->
                            later.association() == null || earlier.association() != null ? later : earlier)
                    .orElse(null);
            if (value == null
                    || !lacks(find(value).orElseThrow(), Unique.class)
                    || hasExplicitUniqueOnKey(present, key.size())) {
                continue;
            }
            String[] scope = key.stream()
                    .filter(field -> field != value)
                    .map(DerivedRuleReader::nameOf)
                    .toArray(String[]::new);
            add(
                    find(value).orElseThrow(),
                    Unique.class,
                    Map.of("entity", entity == type ? void.class : entity, "field", nameOf(value), "scope", scope));
        }
    }

    /**
     * Returns whether one of a unique key's properties already declares a {@code @Unique} whose scope matches the key's
     * size.
     */
    private boolean hasExplicitUniqueOnKey(List<EntityField> present, int size) {
        return present.stream()
                .flatMap(field -> find(field).stream())
                .flatMap(DerivedRuleReader::explicitConstraints)
                .anyMatch(rule -> rule.getAnnotation() instanceof Unique unique && unique.scope().length == size - 1);
    }

    private void add(MatchedProperty match, Class<? extends Annotation> annotation, Map<String, Object> elements) {
        SyntheticConstraint constraint = SyntheticConstraint.of(annotation, elements);
        Property property = match.property();
        // A rule on a nested property is kept out of the nested class's model, because that class may be used elsewhere
        // too.
        DeclaredRules declared = match.path().contains(".")
                ? new DeclaredRules(null, new AnnotationSite(type, property.name(), property.type(), models.entities()))
                : property.declared();
        rules.add(new DerivedRule(match.path(), constraint, declared.addDerived(constraint)));
    }

    private Optional<MatchedProperty> find(EntityField field) {
        return field.inputNames().stream()
                .flatMap(path -> follow(path).stream())
                .findFirst();
    }

    private Optional<MatchedProperty> follow(String path) {
        Property found = null;
        for (String name : path.split("\\.", -1)) {
            List<Property> candidates = found == null
                    ? properties
                    : models.propertiesOf(found.type().getRawClass());
            found = candidates.stream()
                    .filter(property -> property.name().equals(name) && !property.exempt())
                    .findFirst()
                    .orElse(null);
            if (found == null) {
                return Optional.empty();
            }
        }
        return Optional.ofNullable(found).map(property -> new MatchedProperty(path, property));
    }

    /**
     * Returns whether clients can send this property. A property that Jackson ignores or only writes is set by the
     * application, after validation.
     */
    private boolean isSentByClients(MatchedProperty match) {
        return models.isBound(type, match.path().replaceFirst("\\..*", ""));
    }

    private static String nameOf(EntityField field) {
        return field.inputNames().get(0);
    }

    private static Stream<ConstraintDescriptor<?>> explicitConstraints(MatchedProperty match) {
        return match.property().declared().constraintsAt(0).stream()
                .filter(constraint -> !(constraint instanceof SyntheticConstraint))
                .flatMap(DeclaredRules::withComposingConstraints)
                .filter(constraint -> !constraint.getPayload().contains(Warning.class));
    }

    private static boolean lacks(MatchedProperty match, Class<?>... kinds) {
        return explicitConstraints(match)
                .noneMatch(constraint ->
                        List.of(kinds).contains(constraint.getAnnotation().annotationType()));
    }

    private static boolean limitsLength(ConstraintDescriptor<?> constraint) {
        Annotation annotation = constraint.getAnnotation();
        return (annotation instanceof Size || annotation instanceof Length || annotation instanceof CodePointLength)
                && !Integer.valueOf(Integer.MAX_VALUE)
                        .equals(constraint.getAttributes().get("max"));
    }
}
