/** Reads tables from the files that people save, and writes tables that read back unchanged. All calls block. */
@NullMarked
package dev.forecheck.tabular;

import org.jspecify.annotations.NullMarked;
