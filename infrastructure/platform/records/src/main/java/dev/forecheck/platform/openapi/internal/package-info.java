/** Derives OpenAPI schemas and extensions from a resource's declaration. */
@NullMarked
package dev.forecheck.platform.openapi.internal;

import org.jspecify.annotations.NullMarked;
