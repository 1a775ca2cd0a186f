/**
 * Assembles the rows of the uploaded files into records, and orders the records so that referenced ones are stored
 * first.
 */
@NullMarked
package dev.forecheck.platform.imports.internal.assembly;

import org.jspecify.annotations.NullMarked;
