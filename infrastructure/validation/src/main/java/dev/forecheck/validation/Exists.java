package dev.forecheck.validation;

import dev.forecheck.validation.internal.model.NoLookup;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The value, unless null or unchanged from the stored record, must be found. Code {@code not_found}. */
@Documented
@Constraint(validatedBy = EngineOnly.ForExists.class)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.TYPE_USE})
@Retention(RetentionPolicy.RUNTIME)
public @interface Exists {
    /** Not needed for an entity, with the extension {@code quarkus-forecheck}. */
    Class<? extends Lookup<?, ?>> value() default NoLookup.class;

    /** The entity that must exist. By default the annotated property's own type, as in an association. */
    Class<?> entity() default void.class;

    /** The entity's field that must have the value; by default its id. */
    String field() default "";

    /** Properties of this or an enclosing object that follow the value in a composite {@link Key}. */
    String[] scope() default {};

    /** An HQL condition on the entity, such as {@code active}. Only the stored rows that meet it count. */
    String where() default "";

    /** Whether the entity's field and the value are compared in lower case. */
    boolean ignoreCase() default false;

    String message() default "";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
}
