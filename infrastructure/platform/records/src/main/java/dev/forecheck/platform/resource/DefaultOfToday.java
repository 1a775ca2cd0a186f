package dev.forecheck.platform.resource;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a field that the resource fills with today's value when it is left empty, such as the current list price.
 * Today's value may be wrong for a record from the past, so a write that enters one with {@code history=true} and
 * leaves the field empty gets the warning {@code defaulted}.
 */
@Documented
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
public @interface DefaultOfToday {}
