package dev.forecheck.validation;

import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import java.lang.annotation.Annotation;
import org.jspecify.annotations.Nullable;

/** Not for use. Makes plain Bean Validation fail on a rule that only the engine can judge. */
public final class EngineOnly implements ConstraintValidator<Annotation, Object> {

    @Override
    public boolean isValid(@Nullable Object value, ConstraintValidatorContext context) {
        Judging.current();
        return true;
    }
}
