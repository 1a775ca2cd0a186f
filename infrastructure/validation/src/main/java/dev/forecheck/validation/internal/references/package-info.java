/**
 * This package checks the values that refer to stored rows, under {@code @Exists}, {@code @Unique} and
 * {@code @Replaces}.
 *
 * <p>It is not API, and changes without notice.
 */
@NullMarked
package dev.forecheck.validation.internal.references;

import org.jspecify.annotations.NullMarked;
