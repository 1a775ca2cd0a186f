package dev.forecheck.validation;

import jakarta.enterprise.util.Nonbinding;
import jakarta.interceptor.InterceptorBinding;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Validates the body and all parameters of an endpoint or a bean's method before it runs. The annotation may be placed
 * on the method, on its class, or on a declaration that the method overrides. An endpoint also has all its JSON errors
 * collected, accepts the query parameters {@code dryRun} and {@code only}, and has {@code warnings} added to its
 * response.
 *
 * <p>If the method then violates a database constraint (SQLSTATE class 23), the arguments are validated again, so that
 * the loser of a race gets the ordinary field error. A violated unique index or foreign key that no rule explains is
 * logged, and gives a 422 at the field that the entity's mapping has for it, or else a 409.
 */
@Documented
@Inherited
@InterceptorBinding
@Target({ElementType.METHOD, ElementType.TYPE})
@Retention(RetentionPolicy.RUNTIME)
public @interface Validated {
    @Nonbinding
    Class<?>[] groups() default {};
}
