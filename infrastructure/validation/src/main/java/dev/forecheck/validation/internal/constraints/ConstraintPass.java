package dev.forecheck.validation.internal.constraints;

import static java.util.Objects.requireNonNull;

import dev.forecheck.validation.Exists;
import dev.forecheck.validation.OnCreate;
import dev.forecheck.validation.OnUpdate;
import dev.forecheck.validation.Preloaded;
import dev.forecheck.validation.PreloadedConstraint;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.internal.engine.KeyNotLoaded;
import dev.forecheck.validation.internal.engine.Run;
import dev.forecheck.validation.internal.location.LocatedViolation;
import dev.forecheck.validation.internal.location.ViolationDetails;
import dev.forecheck.validation.internal.messages.ConstraintFailure;
import dev.forecheck.validation.internal.model.DeclaredRules;
import dev.forecheck.validation.internal.model.Groups;
import dev.forecheck.validation.internal.model.MethodCall;
import dev.forecheck.validation.internal.model.Property;
import dev.forecheck.validation.internal.references.KeyReference;
import dev.forecheck.validation.internal.references.KeyReferences;
import dev.forecheck.validation.internal.traversal.ObjectWalk;
import dev.forecheck.validation.internal.traversal.ValuePosition;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.validation.ValidationException;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.hibernate.validator.internal.engine.constraintvalidation.ConstraintValidatorContextImpl;
import org.hibernate.validator.internal.metadata.descriptor.ConstraintDescriptorImpl;
import org.hibernate.validator.internal.metadata.location.ConstraintLocation.ConstraintLocationKind;
import org.hibernate.validator.messageinterpolation.HibernateMessageInterpolatorContext;
import org.jspecify.annotations.Nullable;

/**
 * Runs Hibernate Validator once over one input, with the data that is loaded so far.
 *
 * <p>A value under {@link Exists} or {@link Unique} is recorded as a {@link KeyReference} and counts as valid for now,
 * to be checked once its key is loaded. If a group sequence makes other rules wait for that check, the value counts as
 * invalid until then, as under a {@link PreloadedConstraint}, and Hibernate Validator is run again.
 */
public final class ConstraintPass {
    private static final ThreadLocal<ConstraintPass> CURRENT = new ThreadLocal<>();

    private final Run run;
    private final ObjectWalk walk;
    private final KeyReferences references;
    private final boolean hasGroupSequence;
    private final Map<List<Object>, ConstraintFailure> failures = new LinkedHashMap<>();
    private final List<Map.Entry<ValuePosition, KeyNotLoaded>> missingKeys = new ArrayList<>();
    /**
     * This set holds the locations where a constraint that needs data was failed only to block the later groups of a
     * sequence.
     */
    private final Set<String> blockedLocations = new HashSet<>();

    private final WarningMask mask = new WarningMask();
    private ValuePosition start;
    private @Nullable Object argumentElement;
    /** This field counts the failures that must stop a group sequence, which excludes warnings. */
    private int blockingFailures;

    /** An exception that stops Hibernate Validator once it has found as many violations as a report can hold. */
    private static final class ViolationLimitReached extends RuntimeException {
        ViolationLimitReached() {
            super(null, null, false, false);
        }
    }

    public ConstraintPass(Run run, ObjectWalk walk, ValuePosition root, KeyReferences references) {
        this.run = run;
        this.walk = walk;
        this.start = root;
        this.references = references;
        this.hasGroupSequence =
                walk.hasGroupSequence() || run.options().groups().stream().anyMatch(Groups::isSequence);
    }

    static @Nullable ConstraintPass current() {
        return CURRENT.get();
    }

    static ConstraintPass requireCurrent() {
        return requireNonNull(CURRENT.get());
    }

    public Collection<ConstraintFailure> failures() {
        return failures.values();
    }

    /**
     * Returns the lookup keys that each {@link PreloadedConstraint} needs and that are not loaded yet, each with the
     * path in the input to the constrained value.
     */
    public List<Map.Entry<ValuePosition, KeyNotLoaded>> missingKeys() {
        return missingKeys;
    }

    public void validateAll() {
        ConstraintPass outer = CURRENT.get();
        CURRENT.set(this);
        try {
            do {
                walk.validationRoots().forEach(this::validateFrom);
            } while (blockingFailures == 0 && mask.maskNewWarnings());
        } catch (ValidationException e) {
            if (!(e.getCause() instanceof ViolationLimitReached)) {
                throw e;
            }
        } finally {
            CURRENT.set(outer);
        }
    }

    /**
     * Runs Hibernate Validator from one object. A requested group sequence is run one group at a time, so that only
     * errors stop it and warnings do not.
     */
    private void validateFrom(ObjectWalk.Visit visit) {
        start = visit.position();
        List<Class<?>> plain = new ArrayList<>(2);
        for (Class<?> group : visit.groups()) {
            if (hasGroupSequence && Groups.isSequence(group)) {
                int before = blockingFailures;
                Groups.steps(group).stream()
                        .takeWhile(any -> blockingFailures == before)
                        .forEach(step -> validate(visit, step));
            } else if (walk.usesCreateOrUpdateGroup() || (group != OnCreate.class && group != OnUpdate.class)) {
                plain.add(group);
            }
        }
        if (!plain.isEmpty()) {
            validate(visit, plain.toArray(new Class<?>[0]));
        }
    }

    private void validate(ObjectWalk.Visit visit, Class<?>... groups) {
        run.engine().validator().validate(visit.value(), groups);
    }

    /**
     * Returns whether Hibernate Validator should evaluate a property. It is called before each constraint on the
     * property, and before cascading into it.
     */
    boolean isReachable(Object bean, String property, Path pathToBean) {
        if (pathToBean instanceof org.hibernate.validator.path.Path path
                && path.getLeafNode().getKind() == ElementKind.PARAMETER) {
            argumentElement = bean;
        }
        return !walk.hasGroupSequence() || mask.shouldEvaluate(bean, property);
    }

    boolean mayCascade(Object bean, Property property) {
        return walk.mayCascade(bean, property);
    }

    void recordFailure(String template, HibernateMessageInterpolatorContext context) {
        ConstraintDescriptor<?> constraint = context.getConstraintDescriptor();
        boolean onClass =
                ((ConstraintDescriptorImpl<?>) constraint).getConstraintLocationKind() == ConstraintLocationKind.TYPE;
        ValuePosition at = toPosition(context.getPropertyPath(), onClass ? context.getValidatedValue() : null);
        if (isExempt(at)) {
            return;
        }
        String location = at.location().toString();
        if (blockedLocations.contains(location)
                && DeclaredRules.withComposingConstraints(constraint).anyMatch(ConstraintPass::needsData)) {
            blockingFailures++;
            return;
        }
        ViolationDetails details = at.details(constraint, isFoundByPlainValidation(constraint));
        ConstraintFailure failure = run.engine()
                .messages()
                .failure(
                        template,
                        context,
                        at.location(),
                        details,
                        onClass,
                        run.options().localeSelector());
        if (!failure.violation().isWarning()
                && !run.options().downgradedCodes().contains(failure.violation().code())) {
            blockingFailures++;
        } else if (walk.hasGroupSequence() && !onClass) {
            mask.recordWarning(at);
        }
        if (failures.size() < LocatedViolation.MAX_PER_INPUT || blockingFailures == 1) {
            failures.putIfAbsent(
                    List.of(
                            location,
                            constraint.getAnnotation(),
                            template,
                            context.getMessageParameters(),
                            context.getExpressionVariables()),
                    failure);
        }
        if (failures.size() >= LocatedViolation.MAX_PER_INPUT && blockingFailures > 0) {
            throw new ViolationLimitReached();
        }
    }

    /**
     * Records the value of an {@code @Exists} or {@code @Unique} for checking later, and returns whether Hibernate
     * Validator may continue as if the rule had passed.
     */
    boolean recordReference(@Nullable Object value, ConstraintValidatorContext context) {
        if (value == null && !references.hasStoredValues()) {
            return true;
        }
        ValuePosition at = position(context);
        if (isExempt(at) || walk.isInSkippedCollection(at)) {
            return true;
        }
        int before = references.all().size();
        ConstraintDescriptor<?> constraint = ((ConstraintValidatorContextImpl) context).getConstraintDescriptor();
        if (value == null) {
            references.addOmitted(at, constraint);
        } else {
            references.add(at, value, constraint);
        }
        if (!hasGroupSequence) {
            return true;
        }
        boolean valid = true;
        for (KeyReference reference :
                references.all().subList(before, references.all().size())) {
            if (references.blocksSequence(reference, run.options().downgradedCodes())) {
                valid = false;
                references.addSequenceBlocker(reference);
            }
        }
        return valid || blockSequence(at);
    }

    boolean evaluate(ConstraintValidatorContext context, Predicate<Preloaded> rule) {
        try {
            return rule.test(run.data());
        } catch (KeyNotLoaded key) {
            ValuePosition at = position(context);
            if (isExempt(at) || walk.isInSkippedCollection(at)) {
                return true;
            }
            missingKeys.add(Map.entry(at, key));
            return !hasGroupSequence || blockSequence(at);
        }
    }

    private boolean blockSequence(ValuePosition at) {
        blockedLocations.add(at.location().toString());
        return false;
    }

    /**
     * Returns the position of the value being validated. It reads Hibernate Validator's internals, because Bean
     * Validation's API does not give a constraint validator its path.
     */
    private ValuePosition position(ConstraintValidatorContext context) {
        Path path = ((ConstraintValidatorContextImpl) context)
                .getConstraintViolationCreationContexts()
                .get(0)
                .getPath();
        return toPosition(path, null);
    }

    private ValuePosition toPosition(Path path, @Nullable Object validatedBean) {
        return PathReader.read(path, start, run.engine().models(), argumentElement, validatedBean);
    }

    /**
     * Returns whether the value lies in a {@code @NotValidated} parameter. This needs its own check, because Hibernate
     * Validator does not ask the traversable resolver about parameters.
     */
    private boolean isExempt(ValuePosition at) {
        return start.value() instanceof MethodCall call
                && call.parameters().hasExempt()
                && at.anyPropertyOnPath((owner, property) -> property.exempt());
    }

    /**
     * Returns whether plain Bean Validation also finds a failure of this constraint when it validates the method's
     * parameters in the groups that the method names.
     */
    private boolean isFoundByPlainValidation(ConstraintDescriptor<?> constraint) {
        return start.value() instanceof MethodCall
                && DeclaredRules.withComposingConstraints(constraint).noneMatch(ConstraintPass::needsData)
                && constraint.getGroups().stream()
                        .anyMatch(group -> group != OnCreate.class && group != OnUpdate.class);
    }

    private static boolean needsData(ConstraintDescriptor<?> constraint) {
        Annotation annotation = constraint.getAnnotation();
        return annotation instanceof Exists || annotation instanceof Unique || DeclaredRules.needsData(constraint);
    }
}
