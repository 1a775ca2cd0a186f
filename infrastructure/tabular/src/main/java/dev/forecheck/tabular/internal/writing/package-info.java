/**
 * Writes tables as CSV or xlsx, so that a spreadsheet runs no cell as a formula and this module reads the same values
 * back.
 */
@NullMarked
package dev.forecheck.tabular.internal.writing;

import org.jspecify.annotations.NullMarked;
