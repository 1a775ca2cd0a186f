package dev.forecheck.validation;

import dev.forecheck.validation.internal.constraints.DataConstraints;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import java.lang.annotation.Annotation;
import org.jspecify.annotations.Nullable;

/**
 * The base class for the validator of a custom constraint that needs data. The engine batches the keys that all values
 * ask for and then calls the validator again, so the check must have no side effects. The violation's code is the
 * annotation's {@code code} attribute, or else the annotation's name in snake case.
 */
public abstract class PreloadedConstraint<A extends Annotation, T> implements ConstraintValidator<A, T> {

    /**
     * Returns whether the value satisfies the constraint. A null value is valid, and is never passed to this method.
     */
    protected abstract boolean isValid(T value, Preloaded data);

    @Override
    public final boolean isValid(@Nullable T value, ConstraintValidatorContext context) {
        return DataConstraints.isValid(value, context, this::isValid);
    }
}
