/**
 * This package walks the objects of a validated input, and tracks the path (position) that leads to each value in it.
 *
 * <p>It is not API, and changes without notice.
 */
@NullMarked
package dev.forecheck.validation.internal.traversal;

import org.jspecify.annotations.NullMarked;
