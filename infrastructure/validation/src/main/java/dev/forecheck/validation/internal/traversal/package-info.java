/**
 * This package walks the objects of an input, and tracks the position of each value in it.
 *
 * <p>It is not API, and changes without notice.
 */
@NullMarked
package dev.forecheck.validation.internal.traversal;

import org.jspecify.annotations.NullMarked;
