/** Feeds the records of an uploaded file to the {@code Writer}, chunk by chunk in one transaction. */
@NullMarked
package dev.forecheck.platform.imports;

import org.jspecify.annotations.NullMarked;
