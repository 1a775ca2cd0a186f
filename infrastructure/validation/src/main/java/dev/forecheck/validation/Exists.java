package dev.forecheck.validation;

import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The value, unless null or unchanged from the stored record, must be found by the lookup. Code {@code not_found}. */
@Documented
@Constraint(validatedBy = EngineOnly.ForExists.class)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.TYPE_USE})
@Retention(RetentionPolicy.RUNTIME)
public @interface Exists {
    Class<? extends Lookup<?, ?>> value();

    /** Properties of this or an enclosing object that follow the value in a composite {@link Key}. */
    String[] scope() default {};

    String message() default "";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
}
