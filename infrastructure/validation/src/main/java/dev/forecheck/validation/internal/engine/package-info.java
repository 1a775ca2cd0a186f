/**
 * This package coordinates a validation run: constraints, lookups and validators over a list of inputs.
 *
 * <p>It is not API, and changes without notice.
 */
@NullMarked
package dev.forecheck.validation.internal.engine;

import org.jspecify.annotations.NullMarked;
