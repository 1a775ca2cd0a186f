/**
 * This package finds validation rules that cannot work, so that the build or the startup fails early.
 *
 * <p>It is not API, and changes without notice.
 */
@NullMarked
package dev.forecheck.validation.internal.mistakes;

import org.jspecify.annotations.NullMarked;
