/** Tells the records of a printed report from its totals and its footer. */
@NullMarked
package dev.forecheck.tabular.internal.report;

import org.jspecify.annotations.NullMarked;
