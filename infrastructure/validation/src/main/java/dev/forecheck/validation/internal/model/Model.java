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

/** Holds the validation metadata of a class, or of a method's parameters. */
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
     * Creates the model, and precomputes the property lists that each validation run needs.
     *
     * @param type the class, or {@link MethodCall} for a method
     * @param constraints the constraints on the class, or across the method's parameters
     * @param validatorIndexes the indexes of the {@link AsyncValidator}s that apply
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

    /**
     * Returns the property with this Java name, or with this name in Hibernate Validator's paths. Returns null if there
     * is none.
     */
    public @Nullable Property property(String propertyName) {
        return byName.get(propertyName);
    }

    public List<ConstraintDescriptor<?>> constraints() {
        return constraints;
    }

    public List<Integer> validatorIndexes() {
        return validatorIndexes;
    }

    /**
     * Returns the model's {@code @Replaces} rule, or null if none of its properties names a stored record to update.
     */
    public @Nullable ReplacesRule replacesRule() {
        return replacesRule;
    }

    /** Returns the rules that are derived from an entity's mapping, which Hibernate Validator does not know. */
    public List<DerivedRule> derivedRules() {
        return derivedRules;
    }

    public List<Property> textProperties() {
        return textProperties;
    }

    public List<Property> cascadedProperties() {
        return cascadedProperties;
    }

    /** Returns the collection properties whose {@code @Size} sets a maximum. */
    public List<Property> sizeLimitedProperties() {
        return sizeLimitedProperties;
    }

    public boolean hasExempt() {
        return hasExempt;
    }

    public boolean hasDefaultSequence() {
        return hasDefaultSequence;
    }

    /** Returns whether a group sequence makes some of the model's rules wait for others. */
    public boolean hasGroupSequence() {
        return hasGroupSequence;
    }

    /**
     * Returns whether the model uses the validation group {@link OnCreate} or {@link OnUpdate}. These groups are not
     * activated where no model does, because Hibernate Validator traverses the whole input once more for each group.
     */
    public boolean usesCreateOrUpdateGroup() {
        return usesCreateOrUpdateGroup;
    }

    /**
     * Returns whether Hibernate Validator alone can validate an object of this model, not counting the objects nested
     * in it.
     */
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
