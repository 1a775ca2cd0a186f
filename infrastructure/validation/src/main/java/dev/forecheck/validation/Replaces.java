package dev.forecheck.validation;

import dev.forecheck.validation.internal.model.NoLookup;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the parameter of a {@link Validated} method that holds the key of the record being updated. That record is
 * loaded first, as an entity or by a lookup, and may be of another type than the body. If there is none, the answer is
 * 404.
 */
@Documented
@Target(ElementType.PARAMETER)
@Retention(RetentionPolicy.RUNTIME)
public @interface Replaces {
    /** Not needed for an entity, with the extension {@code quarkus-forecheck}. */
    Class<? extends Lookup<?, ?>> value() default NoLookup.class;

    Class<?> entity() default void.class;

    /** The entity's field that has the parameter's value; by default its id. */
    String field() default "";
}
