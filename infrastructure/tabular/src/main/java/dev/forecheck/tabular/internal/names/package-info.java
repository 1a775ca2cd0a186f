/** Splits the full name of a person into a first and a last name. */
@NullMarked
package dev.forecheck.tabular.internal.names;

import org.jspecify.annotations.NullMarked;
