package dev.forecheck.platform.resource;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A date of business life, from 1900 to 2199. One that the stored record has already may stay. */
@Documented
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
public @interface Day {
    /** Whether 9999-12-31 may stand for "no end". */
    boolean openEnded() default false;
}
