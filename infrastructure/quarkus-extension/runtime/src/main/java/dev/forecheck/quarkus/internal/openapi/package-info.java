/**
 * This package builds the OpenAPI schemas of validation's responses.
 *
 * <p>It is not API, and changes without notice.
 */
@NullMarked
package dev.forecheck.quarkus.internal.openapi;

import org.jspecify.annotations.NullMarked;
