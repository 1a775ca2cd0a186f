/** Validates and stores the records of an import in one transaction. */
@NullMarked
package dev.forecheck.platform.imports.internal.run;

import org.jspecify.annotations.NullMarked;
