/**
 * Reads tables from the CSV, xlsx and JSON files that people save, and writes tables that read back unchanged. All
 * calls block the calling thread.
 */
@NullMarked
package dev.forecheck.tabular;

import org.jspecify.annotations.NullMarked;
