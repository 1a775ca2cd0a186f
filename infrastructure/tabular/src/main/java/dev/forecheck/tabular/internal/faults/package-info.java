/** Builds the faults that reading reports, and carries those that abort it up to the API. */
@NullMarked
package dev.forecheck.tabular.internal.faults;

import org.jspecify.annotations.NullMarked;
