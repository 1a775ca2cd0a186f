/**
 * This package merges a JSON Merge Patch with a stored record, and writes the sent properties to an entity.
 *
 * <p>It is not API, and changes without notice.
 */
@NullMarked
package dev.forecheck.validation.internal.patch;

import org.jspecify.annotations.NullMarked;
