package dev.forecheck.validation.internal.model;

import com.fasterxml.jackson.databind.JavaType;
import dev.forecheck.validation.Exists;
import dev.forecheck.validation.PreloadedConstraint;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.Warning;
import dev.forecheck.validation.internal.rules.AnnotationSite;
import dev.forecheck.validation.internal.rules.EntityKey;
import dev.forecheck.validation.internal.rules.LookupRule;
import dev.forecheck.validation.internal.rules.RuleAnnotation;
import dev.forecheck.validation.internal.rules.SyntheticConstraint;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.validation.groups.Default;
import jakarta.validation.metadata.CascadableDescriptor;
import jakarta.validation.metadata.ConstraintDescriptor;
import jakarta.validation.metadata.ContainerDescriptor;
import jakarta.validation.metadata.ContainerElementTypeDescriptor;
import jakarta.validation.metadata.ElementDescriptor;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hibernate.validator.constraints.CompositionType;
import org.hibernate.validator.constraints.ConstraintComposition;
import org.jspecify.annotations.Nullable;

/**
 * Holds the constraints and cascades that Hibernate Validator has read on one property or parameter, and on the
 * elements inside it.
 */
public final class DeclaredRules {
    private final AnnotationSite site;
    private final List<ConstraintDescriptor<?>> constraints = new ArrayList<>();
    private final Map<Integer, List<ConstraintDescriptor<?>>> byDepth = new HashMap<>();
    private final List<LookupRule> rules = new ArrayList<>();
    private final Map<Class<?>, Class<?>> conversions = new HashMap<>();
    private final List<String> mistakes = new ArrayList<>();
    private boolean cascadesItself;
    private boolean cascadesKeys;
    private int cascadeDepth = -1;
    private int maxElements = Integer.MAX_VALUE;
    private @Nullable Class<?> customContainerElementType;

    private record ContainerLevel(int depth, boolean onKeys, JavaType type) {}

    public DeclaredRules(@Nullable ElementDescriptor element, AnnotationSite site) {
        this.site = site;
        if (element != null) {
            read(element, new ContainerLevel(0, false, site.type()));
        }
    }

    public static boolean needsData(ConstraintDescriptor<?> constraint) {
        return constraint.getConstraintValidatorClasses().stream()
                .anyMatch(PreloadedConstraint.class::isAssignableFrom);
    }

    /** Returns the constraint and, recursively, all constraints that it is composed of. */
    public static Stream<ConstraintDescriptor<?>> withComposingConstraints(ConstraintDescriptor<?> constraint) {
        return Stream.concat(
                Stream.of(constraint),
                constraint.getComposingConstraints().stream().flatMap(DeclaredRules::withComposingConstraints));
    }

    /** Returns the constraints on the property and on its elements, without their composing constraints. */
    public List<ConstraintDescriptor<?>> constraints() {
        return constraints;
    }

    /** Returns the constraints on the values that are nested this many containers deep in the property. */
    public List<ConstraintDescriptor<?>> constraintsAt(int depth) {
        return byDepth.getOrDefault(depth, List.of());
    }

    public List<LookupRule> rules() {
        return rules;
    }

    /** Returns the group conversions that {@code @ConvertGroup} applies when validation cascades into the property. */
    public Map<Class<?>, Class<?>> conversions() {
        return conversions;
    }

    /** Returns whether {@code @Valid} is on the property itself, and not only on its elements. */
    public boolean cascadesItself() {
        return cascadesItself;
    }

    public boolean cascadesKeys() {
        return cascadesKeys;
    }

    /**
     * Returns through how many nested containers Hibernate Validator cascades into the property, or -1 if it does not
     * cascade.
     */
    public int cascadeDepth() {
        return cascadeDepth;
    }

    /**
     * Returns the maximum size that {@code @Size} sets for the property in the default group, or
     * {@link Integer#MAX_VALUE} if there is none.
     */
    public int maxElements() {
        return maxElements;
    }

    /**
     * Returns whether the property has rules on entities, and none of its constraints reads more of a referenced entity
     * than its id.
     */
    public boolean needsOnlyId() {
        return !rules.isEmpty()
                && rules.stream().allMatch(rule -> rule.target() instanceof EntityKey key && key.comparesById())
                && constraints.stream()
                        .map(ConstraintDescriptor::getAnnotation)
                        .allMatch(one -> one instanceof Exists || one instanceof Unique || one instanceof NotNull);
    }

    /**
     * Returns whether the property has no rule that needs data, converts no groups, and cascades only into plain values
     * and the JDK's containers.
     */
    boolean hasOnlyStandardRules() {
        return rules.isEmpty()
                && !needsData()
                && !cascadesKeys
                && conversions.isEmpty()
                && customContainerElementType == null;
    }

    public boolean needsData() {
        return constraints.stream()
                .flatMap(DeclaredRules::withComposingConstraints)
                .anyMatch(DeclaredRules::needsData);
    }

    /**
     * Returns the element type if {@code @Valid} cascades into a custom container that only a value extractor can open,
     * and null otherwise.
     */
    public @Nullable Class<?> customContainerElementType() {
        return customContainerElementType;
    }

    public List<String> mistakes() {
        return mistakes;
    }

    /**
     * Adds a constraint that is derived from an entity's mapping to the property. Returns its lookup rule, or null if
     * it needs no lookup.
     */
    public @Nullable LookupRule addDerived(SyntheticConstraint constraint) {
        int before = rules.size();
        constraints.add(constraint);
        byDepth.computeIfAbsent(0, any -> new ArrayList<>()).add(constraint);
        read(constraint, null, false, new ContainerLevel(0, false, site.type()));
        return rules.size() == before ? null : rules.get(before);
    }

    private void read(ElementDescriptor element, ContainerLevel level) {
        for (ConstraintDescriptor<?> constraint : element.getConstraintDescriptors()) {
            constraints.add(constraint);
            if (!level.onKeys()) {
                byDepth.computeIfAbsent(level.depth(), any -> new ArrayList<>()).add(constraint);
            }
            read(constraint, null, false, level);
        }
        if (element instanceof CascadableDescriptor cascadable && cascadable.isCascaded()) {
            cascadesItself |= level.depth() == 0;
            cascadesKeys |= level.onKeys();
            cascadeDepth = level.onKeys() ? cascadeDepth : Math.max(cascadeDepth, Math.max(level.depth(), 1));
            cascadable.getGroupConversions().forEach(c -> conversions.put(c.getFrom(), c.getTo()));
        }
        if (element instanceof ContainerDescriptor container) {
            container.getConstrainedContainerElementTypes().forEach(inner -> read(inner, innerLevel(level, inner)));
        }
    }

    private ContainerLevel innerLevel(ContainerLevel level, ContainerElementTypeDescriptor inner) {
        Class<?> container = Objects.requireNonNullElse(
                inner.getContainerClass(), level.type().getRawClass());
        int argument = Objects.requireNonNullElse(inner.getTypeArgumentIndex(), 0);
        boolean known =
                Stream.of(Iterable.class, Map.class, Optional.class).anyMatch(type -> type.isAssignableFrom(container))
                        || container.isArray();
        if (!known && inner.isCascaded()) {
            customContainerElementType = inner.getElementClass();
        }
        boolean key =
                Map.class.isAssignableFrom(container) && container.getTypeParameters().length == 2 && argument == 0;
        JavaType type = level.type().isArrayType()
                ? level.type().getContentType()
                : level.type().containedTypeOrUnknown(argument);
        return new ContainerLevel(level.depth() + 1, key || level.onKeys(), type);
    }

    private void read(
            ConstraintDescriptor<?> constraint,
            @Nullable ConstraintDescriptor<?> reportedAs,
            boolean optional,
            ContainerLevel level) {
        Annotation annotation = constraint.getAnnotation();
        if (annotation instanceof Exists rule) {
            add(constraint, reportedAs, level, RuleAnnotation.of(rule));
        } else if (annotation instanceof Unique rule) {
            add(constraint, reportedAs, level, RuleAnnotation.of(rule));
        } else if (annotation instanceof Size size
                && level.depth() == 0
                && !optional
                && constraint.getGroups().contains(Default.class)
                && !constraint.getPayload().contains(Warning.class)) {
            maxElements = Math.min(maxElements, size.max());
        }
        if (optional && (annotation instanceof Exists || annotation instanceof Unique)) {
            mistakes.add("@" + annotation.annotationType().getSimpleName()
                    + " cannot be part of an OR or ALL_FALSE composition; write a PreloadedConstraint instead");
        }
        ConstraintComposition composition = annotation.annotationType().getAnnotation(ConstraintComposition.class);
        for (ConstraintDescriptor<?> part : constraint.getComposingConstraints()) {
            read(
                    part,
                    reportedAs == null && constraint.isReportAsSingleViolation() ? constraint : reportedAs,
                    optional || (composition != null && composition.value() != CompositionType.AND),
                    level);
        }
    }

    private void add(
            ConstraintDescriptor<?> constraint,
            @Nullable ConstraintDescriptor<?> reportedAs,
            ContainerLevel level,
            RuleAnnotation rule) {
        JavaType type = level.type();
        // A lookup class may take a whole list as its key, but an entity's field is compared with each element.
        boolean perElement = type.isArrayType()
                ? !type.getContentType().isPrimitive()
                : rule.lookup() == NoLookup.class && (type.isCollectionLikeType() || type.hasRawClass(Optional.class));
        JavaType value = !perElement
                ? type
                : type.getContentType() != null ? type.getContentType() : type.containedTypeOrUnknown(0);
        rules.add(new LookupRule(
                rule.kind() == EntityKey.RuleKind.UNIQUE,
                site.target(rule, value.getRawClass()),
                rule.scope(),
                level.depth(),
                level.onKeys(),
                perElement,
                value.getRawClass(),
                constraint,
                reportedAs == null ? constraint : reportedAs));
    }
}
