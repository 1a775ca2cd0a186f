/**
 * Imports the records of an uploaded file, chunk by chunk in one transaction. The only type here that a resource may
 * need is {@link dev.forecheck.platform.imports.PricedLines}.
 */
@NullMarked
package dev.forecheck.platform.imports;

import org.jspecify.annotations.NullMarked;
