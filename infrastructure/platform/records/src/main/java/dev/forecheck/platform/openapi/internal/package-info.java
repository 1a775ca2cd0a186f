/** Derives OpenAPI schemas from a resource's fields. */
@NullMarked
package dev.forecheck.platform.openapi.internal;

import org.jspecify.annotations.NullMarked;
