package dev.forecheck.validation.internal.model;

import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.Conditional;
import dev.forecheck.validation.OnCreate;
import dev.forecheck.validation.OnUpdate;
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
    private final List<Integer> validators;
    private final @Nullable Replacement replacement;
    private final List<DerivedRule> derived;
    private final boolean hasDefaultSequence;
    private final Map<String, Property> byName = new HashMap<>();
    private final List<Property> texts;
    private final List<Property> cascades;
    private final List<Property> limited;
    private final boolean hasExempt;
    private final boolean sequenced;
    private final boolean tellsCreateFromUpdate;
    private final boolean stock;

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
            List<Integer> validators,
            @Nullable Replacement replacement,
            List<DerivedRule> derived,
            boolean hasDefaultSequence) {
        this.derived = derived;
        this.name = name;
        this.properties = properties;
        this.constraints = List.copyOf(constraints);
        this.validators = validators;
        this.replacement = replacement;
        this.hasDefaultSequence = hasDefaultSequence;
        properties.forEach(property -> byName.put(property.name(), property));
        properties.forEach(property -> byName.putIfAbsent(property.nodeName(), property));
        List<Property> judged = properties.stream().filter(p -> !p.exempt()).toList();
        this.hasExempt = judged.size() < properties.size();
        this.texts = judged.stream()
                .filter(p -> p.innermostType() == String.class && p.accessor().stored() != null)
                .toList();
        this.cascades = judged.stream()
                .filter(p -> p.cascaded() || p.declared().cascadesKeys())
                .toList();
        this.limited = judged.stream()
                .filter(p -> p.declared().mostElements() < Integer.MAX_VALUE
                        && p.type().isContainerType())
                .filter(p -> p.accessor().stored() != null)
                .toList();
        this.sequenced = hasDefaultSequence
                || cascades.stream()
                        .flatMap(p -> p.declared().conversions().values().stream())
                        .anyMatch(Groups::isSequence);
        this.tellsCreateFromUpdate = Stream.concat(
                        allConstraints().flatMap(constraint -> constraint.getGroups().stream()),
                        cascades.stream().flatMap(p -> p.declared().conversions().keySet().stream()))
                .anyMatch(group -> group == OnCreate.class || group == OnUpdate.class);
        this.stock = validators.isEmpty()
                && derived.isEmpty()
                && replacement == null
                && !hasExempt
                && Stream.of(Conditional.class, Iterable.class, Map.class)
                        .noneMatch(kind -> kind.isAssignableFrom(type))
                && constraints.stream().flatMap(Declared::parts).noneMatch(Declared::needsData)
                && properties.stream().map(Property::declared).allMatch(Declared::isStock);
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

    public List<Integer> validators() {
        return validators;
    }

    /** Null unless some of its properties name a stored record to update. */
    public @Nullable Replacement replacement() {
        return replacement;
    }

    /** The rules that come from an entity's mapping, which Hibernate Validator knows nothing of. */
    public List<DerivedRule> derived() {
        return derived;
    }

    public List<Property> texts() {
        return texts;
    }

    public List<Property> cascades() {
        return cascades;
    }

    /** The collections that have a {@code @Size}. */
    public List<Property> limited() {
        return limited;
    }

    public boolean hasExempt() {
        return hasExempt;
    }

    boolean hasDefaultSequence() {
        return hasDefaultSequence;
    }

    /** Whether a group sequence makes some of its rules wait for others. */
    public boolean sequenced() {
        return sequenced;
    }

    /** Whether {@link OnCreate} or {@link OnUpdate} matter here. Each group costs a pass over the whole input. */
    public boolean tellsCreateFromUpdate() {
        return tellsCreateFromUpdate;
    }

    /** Whether Hibernate Validator alone can judge such an object, apart from the objects inside it. */
    public boolean isStock() {
        return stock;
    }

    public boolean hasRules() {
        return !validators.isEmpty()
                || !derived.isEmpty()
                || replacement != null
                || !cascades.isEmpty()
                || allConstraints().findAny().isPresent();
    }

    private Stream<ConstraintDescriptor<?>> allConstraints() {
        return Stream.concat(
                constraints.stream(), properties.stream().flatMap(p -> p.declared().constraints().stream()));
    }
}
