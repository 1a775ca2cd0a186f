/**
 * Parses raw cells into numbers, dates, booleans and JSON. It also detects the decimal separator and the date order
 * that the files use.
 */
@NullMarked
package dev.forecheck.tabular.internal.values;

import org.jspecify.annotations.NullMarked;
