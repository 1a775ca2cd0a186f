/**
 * This package calls lookups in batches, each on the right thread.
 *
 * <p>It is not API, and changes without notice.
 */
@NullMarked
package dev.forecheck.validation.internal.loading;

import org.jspecify.annotations.NullMarked;
