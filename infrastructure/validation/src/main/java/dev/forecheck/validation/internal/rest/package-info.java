/**
 * This package makes {@code @Validated} work on REST endpoints and CDI beans.
 *
 * <p>It is not API, and changes without notice.
 */
@NullMarked
package dev.forecheck.validation.internal.rest;

import org.jspecify.annotations.NullMarked;
