/** This package provides the read-only list of countries, and finds a country by its code or its name. */
@NullMarked
package dev.forecheck.sales.country;

import org.jspecify.annotations.NullMarked;
