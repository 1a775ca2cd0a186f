/** Makes {@code @Validated} work on endpoints and beans. Not API: it changes without notice. */
@NullMarked
package dev.forecheck.validation.internal.rest;

import org.jspecify.annotations.NullMarked;
