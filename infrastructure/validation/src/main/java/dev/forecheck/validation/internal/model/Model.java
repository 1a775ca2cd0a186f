package dev.forecheck.validation.internal.model;

import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.Conditional;
import dev.forecheck.validation.OnCreate;
import dev.forecheck.validation.OnUpdate;
import dev.forecheck.validation.internal.rules.DerivedRule;
import dev.forecheck.validation.internal.rules.ReplacesRule;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the engine knows of a class, or of a method's parameters. */
public final class Model {
    private final String name;
    private final List<Property> properties;
    private final List<ConstraintDescriptor<?>> constraints;
    private final List<Integer> validatorIndexes;
    private final @Nullable ReplacesRule replacesRule;
    private final List<DerivedRule> derivedRules;
    private final boolean hasDefaultSequence;
    private final Map<String, Property> byName = new HashMap<>();
    private final List<Property> textProperties;
    private final List<Property> cascadedProperties;
    private final List<Property> sizeLimitedProperties;
    private final boolean hasExempt;
    private final boolean hasGroupSequence;
    private final boolean usesCreateOrUpdateGroup;
    private final boolean onlyStandardRules;

    /**
     * @param type the class, or {@link MethodCall} for a method
     * @param constraints those on the class, or across the method's parameters
     * @param validators the indexes of the {@link AsyncValidator}s that apply
     */
    Model(
            String name,
            Class<?> type,
            List<Property> properties,
            Collection<ConstraintDescriptor<?>> constraints,
            List<Integer> validatorIndexes,
            @Nullable ReplacesRule replacesRule,
            List<DerivedRule> derivedRules,
            boolean hasDefaultSequence) {
        this.derivedRules = derivedRules;
        this.name = name;
        this.properties = properties;
        this.constraints = List.copyOf(constraints);
        this.validatorIndexes = validatorIndexes;
        this.replacesRule = replacesRule;
        this.hasDefaultSequence = hasDefaultSequence;
        properties.forEach(property -> byName.put(property.name(), property));
        properties.forEach(property -> byName.putIfAbsent(property.nodeName(), property));
        List<Property> validated = properties.stream().filter(p -> !p.exempt()).toList();
        this.hasExempt = validated.size() < properties.size();
        this.textProperties = validated.stream()
                .filter(p -> p.innermostType() == String.class && p.accessor().fieldReader() != null)
                .toList();
        this.cascadedProperties = validated.stream()
                .filter(p -> p.cascaded() || p.declared().cascadesKeys())
                .toList();
        this.sizeLimitedProperties = validated.stream()
                .filter(p -> p.declared().maxElements() < Integer.MAX_VALUE
                        && p.type().isContainerType())
                .filter(p -> p.accessor().fieldReader() != null)
                .toList();
        this.hasGroupSequence = hasDefaultSequence
                || cascadedProperties.stream()
                        .flatMap(p -> p.declared().conversions().values().stream())
                        .anyMatch(Groups::isSequence);
        this.usesCreateOrUpdateGroup = Stream.concat(
                        allConstraints().flatMap(constraint -> constraint.getGroups().stream()),
                        cascadedProperties.stream().flatMap(p -> p.declared().conversions().keySet().stream()))
                .anyMatch(group -> group == OnCreate.class || group == OnUpdate.class);
        this.onlyStandardRules = validatorIndexes.isEmpty()
                && derivedRules.isEmpty()
                && replacesRule == null
                && !hasExempt
                && Stream.of(Conditional.class, Iterable.class, Map.class)
                        .noneMatch(kind -> kind.isAssignableFrom(type))
                && constraints.stream()
                        .flatMap(DeclaredRules::withComposingConstraints)
                        .noneMatch(DeclaredRules::needsData)
                && properties.stream().map(Property::declared).allMatch(DeclaredRules::hasOnlyStandardRules);
    }

    public String name() {
        return name;
    }

    public List<Property> properties() {
        return properties;
    }

    /** By its Java name, or by its name in Hibernate Validator's paths. */
    public @Nullable Property property(String propertyName) {
        return byName.get(propertyName);
    }

    public List<ConstraintDescriptor<?>> constraints() {
        return constraints;
    }

    public List<Integer> validatorIndexes() {
        return validatorIndexes;
    }

    /** Null unless some of its properties name a stored record to update. */
    public @Nullable ReplacesRule replacesRule() {
        return replacesRule;
    }

    /** The rules that come from an entity's mapping, which Hibernate Validator knows nothing of. */
    public List<DerivedRule> derivedRules() {
        return derivedRules;
    }

    public List<Property> textProperties() {
        return textProperties;
    }

    public List<Property> cascadedProperties() {
        return cascadedProperties;
    }

    /** The collections that have a {@code @Size}. */
    public List<Property> sizeLimitedProperties() {
        return sizeLimitedProperties;
    }

    public boolean hasExempt() {
        return hasExempt;
    }

    public boolean hasDefaultSequence() {
        return hasDefaultSequence;
    }

    /** Whether a group sequence makes some of its rules wait for others. */
    public boolean hasGroupSequence() {
        return hasGroupSequence;
    }

    /** Whether {@link OnCreate} or {@link OnUpdate} matter here. Each group costs a pass over the whole input. */
    public boolean usesCreateOrUpdateGroup() {
        return usesCreateOrUpdateGroup;
    }

    /** Whether Hibernate Validator alone can judge such an object, apart from the objects inside it. */
    public boolean hasOnlyStandardRules() {
        return onlyStandardRules;
    }

    public boolean hasRules() {
        return !validatorIndexes.isEmpty()
                || !derivedRules.isEmpty()
                || replacesRule != null
                || !cascadedProperties.isEmpty()
                || allConstraints().findAny().isPresent();
    }

    private Stream<ConstraintDescriptor<?>> allConstraints() {
        return Stream.concat(
                constraints.stream(), properties.stream().flatMap(p -> p.declared().constraints().stream()));
    }
}
