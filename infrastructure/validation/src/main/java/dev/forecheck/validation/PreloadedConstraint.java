package dev.forecheck.validation;

import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import java.lang.annotation.Annotation;
import java.util.Optional;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidatorContext;
import org.jspecify.annotations.Nullable;

/**
 * The validator of an annotation of your own that needs data. The engine batches what all values ask for and calls
 * again, so the check must have no side effects. The violation's code is the annotation's {@code code} attribute, or
 * else its name in snake case.
 */
public abstract class PreloadedConstraint<A extends Annotation, T> implements ConstraintValidator<A, T> {

    /** Not called for null. */
    protected abstract boolean isValid(T value, Preloaded data);

    @Override
    public final boolean isValid(@Nullable T value, ConstraintValidatorContext context) {
        Optional<Preloaded> data = Judging.current();
        if (value == null || data.isEmpty()) {
            return true;
        }
        try {
            return isValid(value, data.get());
        } catch (NotLoaded wanted) {
            // Failing is the only way to learn from Hibernate Validator which value this was.
            context.unwrap(HibernateConstraintValidatorContext.class).withDynamicPayload(wanted);
            return false;
        }
    }
}
