package dev.forecheck.validation.internal.rules;

import jakarta.validation.ConstraintTarget;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.Payload;
import jakarta.validation.groups.Default;
import jakarta.validation.metadata.ConstraintDescriptor;
import jakarta.validation.metadata.ValidateUnwrappedValue;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hibernate.validator.internal.util.annotation.AnnotationDescriptor;
import org.jspecify.annotations.Nullable;

/**
 * A constraint descriptor that this library has created, and that Hibernate Validator has not read from a class. It
 * belongs to the groups that it names, or else to the default group.
 */
public record SyntheticConstraint(Annotation getAnnotation, Map<String, Object> getAttributes)
        implements ConstraintDescriptor<Annotation> {

    /**
     * Creates a constraint with an annotation of this type. Attributes that are not given have their default values.
     */
    public static <A extends Annotation> SyntheticConstraint of(Class<A> type, Map<String, Object> elements) {
        AnnotationDescriptor<A> made = new AnnotationDescriptor.Builder<>(type, elements).build();
        return new SyntheticConstraint(made.getAnnotation(), made.getAttributes());
    }

    @Override
    public String getMessageTemplate() {
        return getAttributes.getOrDefault("message", "").toString();
    }

    @Override
    public Set<Class<?>> getGroups() {
        return getAttributes.get("groups") instanceof Class<?>[] groups && groups.length > 0
                ? Set.of(groups)
                : Set.of(Default.class);
    }

    @Override
    public Set<Class<? extends Payload>> getPayload() {
        return Set.of();
    }

    @Override
    public @Nullable ConstraintTarget getValidationAppliesTo() {
        return null;
    }

    @Override
    public List<Class<? extends ConstraintValidator<Annotation, ?>>> getConstraintValidatorClasses() {
        return List.of();
    }

    @Override
    public Set<ConstraintDescriptor<?>> getComposingConstraints() {
        return Set.of();
    }

    @Override
    public boolean isReportAsSingleViolation() {
        return false;
    }

    @Override
    public ValidateUnwrappedValue getValueUnwrapping() {
        return ValidateUnwrappedValue.DEFAULT;
    }

    @Override
    public <U> U unwrap(Class<U> type) {
        return type.cast(this);
    }
}
