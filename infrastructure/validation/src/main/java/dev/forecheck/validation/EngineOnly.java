package dev.forecheck.validation;

import dev.forecheck.validation.internal.constraints.DataConstraints;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import org.jspecify.annotations.Nullable;

/**
 * The constraint validator behind {@link Exists} and {@link Unique}, which applications should not use directly. It
 * makes plain Bean Validation fail on a rule that only the engine can check.
 */
public abstract class EngineOnly {
    private EngineOnly() {}

    public boolean isValid(@Nullable Object value, ConstraintValidatorContext context) {
        return DataConstraints.isValid(value, context);
    }

    public static final class ForExists extends EngineOnly implements ConstraintValidator<Exists, Object> {}

    public static final class ForUnique extends EngineOnly implements ConstraintValidator<Unique, Object> {}
}
