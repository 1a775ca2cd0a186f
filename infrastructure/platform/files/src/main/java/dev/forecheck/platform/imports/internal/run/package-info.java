/** Validates and stores an import's records in one transaction. */
@NullMarked
package dev.forecheck.platform.imports.internal.run;

import org.jspecify.annotations.NullMarked;
