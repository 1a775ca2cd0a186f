/**
 * This package lets Jackson bind a JSON document, and collects every binding error with its location.
 *
 * <p>It is not API, and changes without notice.
 */
@NullMarked
package dev.forecheck.validation.internal.binding;

import org.jspecify.annotations.NullMarked;
