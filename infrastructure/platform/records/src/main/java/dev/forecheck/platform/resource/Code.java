package dev.forecheck.platform.resource;

import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import jakarta.validation.constraints.Pattern;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.hibernate.validator.constraints.CodePointLength;

/**
 * Constrains a field that holds a record's key, or a reference to one, to at most 40 characters and no control
 * characters. The values {@code .} and {@code ..} are refused because no URL could name such a record.
 */
@Documented
@CodePointLength(max = 40)
@Pattern(regexp = "^(?!\\.\\.?$)[^\\x00-\\x1f\\x7f]*$", message = "{format.key}")
@Constraint(validatedBy = {})
@Target({ElementType.FIELD, ElementType.PARAMETER})
@Retention(RetentionPolicy.RUNTIME)
public @interface Code {
    String message() default "";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
}
