package dev.forecheck.validation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the parameter of a {@link Validated} method that holds the key of the record being updated. The lookup gives
 * that record in the body's own type; if it finds none, the answer is 404.
 */
@Documented
@Target(ElementType.PARAMETER)
@Retention(RetentionPolicy.RUNTIME)
public @interface Replaces {
    Class<? extends Lookup<?, ?>> value();
}
