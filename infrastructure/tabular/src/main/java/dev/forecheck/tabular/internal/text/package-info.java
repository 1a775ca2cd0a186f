/**
 * Reads the text formats, which are CSV, TSV, JSON and JSON Lines, and detects their character encoding and delimiter.
 */
@NullMarked
package dev.forecheck.tabular.internal.text;

import org.jspecify.annotations.NullMarked;
