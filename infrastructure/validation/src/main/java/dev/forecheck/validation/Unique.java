package dev.forecheck.validation;

import dev.forecheck.validation.internal.model.NoLookup;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The value, unless null or unchanged from the stored record, must not be found by the lookup ({@code not_unique})
 * nor be repeated within the run ({@code duplicate}). Back it with a unique constraint in the database.
 */
@Documented
@Constraint(validatedBy = EngineOnly.ForUnique.class)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.TYPE_USE})
@Retention(RetentionPolicy.RUNTIME)
public @interface Unique {
    /** Not needed for an entity, with the extension {@code quarkus-forecheck}. */
    Class<? extends Lookup<?, ?>> value() default NoLookup.class;

    /** The entity among which the value must be new. By default the one that has the annotated field. */
    Class<?> entity() default void.class;

    /** The entity's field; by default the one with the annotated property's name. */
    String field() default "";

    /** Properties of this or an enclosing object that follow the value in a composite {@link Key}. */
    String[] scope() default {};

    /**
     * An HQL condition on the entity, such as {@code active}, for a partial index. Only the stored rows that meet it
     * count, and an input that is known not to meet it may repeat any value.
     */
    String where() default "";

    /** Whether values are compared in lower case, with stored ones and each other, as by an index on {@code lower(...)}. */
    boolean ignoreCase() default false;

    String message() default "";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
}
