package dev.forecheck.platform.resource;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Restricts a date field of a resource's input to the years 1900 to 2199, in order to catch typos in the year. A date
 * outside that range is accepted if the stored record already has it.
 */
@Documented
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
public @interface Day {
    /** Tells whether the field also accepts 9999-12-31, as the conventional value for "no end". */
    boolean openEnded() default false;
}
