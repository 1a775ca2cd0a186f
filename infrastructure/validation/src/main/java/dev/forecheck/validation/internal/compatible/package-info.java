/**
 * This package implements compatible mode, which reports errors as Bean Validation does so that an application keeps
 * its error contract.
 *
 * <p>It is not API, and changes without notice.
 */
@NullMarked
package dev.forecheck.validation.internal.compatible;

import org.jspecify.annotations.NullMarked;
