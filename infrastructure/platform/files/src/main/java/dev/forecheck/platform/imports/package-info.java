/** Stores the records of an uploaded file, chunk by chunk in one transaction. A resource needs only {@link dev.forecheck.platform.imports.PricedLines} from here. */
@NullMarked
package dev.forecheck.platform.imports;

import org.jspecify.annotations.NullMarked;
