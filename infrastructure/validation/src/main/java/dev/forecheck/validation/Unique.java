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
 * Requires the annotated value to be unique: it must be neither stored already ({@code not_unique}) nor repeated within
 * the validation run ({@code duplicate}). A null is valid, and so is a stored value that an update leaves unchanged.
 * Back the rule with a unique constraint in the database.
 */
@Documented
@Constraint(validatedBy = EngineOnly.ForUnique.class)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.TYPE_USE})
@Retention(RetentionPolicy.RUNTIME)
public @interface Unique {
    /**
     * Names the lookup bean that finds stored values. A rule on an entity needs none if the application has the
     * extension {@code quarkus-forecheck}.
     */
    Class<? extends Lookup<?, ?>> value() default NoLookup.class;

    /**
     * Names the entity among whose rows the value must be unique. The default is the entity that has the annotated
     * field.
     */
    Class<?> entity() default void.class;

    /** Names the entity's field that must be unique. The default is the field with the annotated property's name. */
    String field() default "";

    /**
     * Names the properties, of this or an enclosing object, whose values follow the annotated value in a composite
     * {@link Key}.
     */
    String[] scope() default {};

    /**
     * Gives an HQL condition on the entity, such as {@code active}, to match a partial unique index. Only stored rows
     * that meet the condition count, and an input that is known not to meet it may repeat any value.
     */
    String where() default "";

    /**
     * Says whether values are compared in lower case, with stored values and with each other, as an index on
     * {@code lower(...)} compares them.
     */
    boolean ignoreCase() default false;

    String message() default "";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
}
