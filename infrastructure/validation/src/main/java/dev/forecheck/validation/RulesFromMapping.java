package dev.forecheck.validation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives this class the rules that an entity's annotations already state, for its properties of the same name: unique
 * columns and constraints, natural ids, {@code length}, {@code nullable}, precision and scale, and to-one associations.
 * On an input, {@code categoryId} stands for {@code category}.
 *
 * <p>A rule that is written out on a property replaces the derived one of its kind, and {@link NotValidated} drops them
 * all. The rules need the extension {@code quarkus-forecheck}, and only the engine judges them.
 */
@Documented
@Inherited
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
public @interface RulesFromMapping {

    /** The entity whose mapping counts. By default it is the annotated class itself. */
    Class<?> value() default void.class;
}
