/** Calls lookups in batches, on the right thread. Not API: it changes without notice. */
@NullMarked
package dev.forecheck.validation.internal.loading;

import org.jspecify.annotations.NullMarked;
