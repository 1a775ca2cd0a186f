package dev.forecheck.validation;

import dev.forecheck.validation.internal.constraints.DataConstraints;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import java.lang.annotation.Annotation;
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
        return DataConstraints.isValid(value, context, this::isValid);
    }
}
