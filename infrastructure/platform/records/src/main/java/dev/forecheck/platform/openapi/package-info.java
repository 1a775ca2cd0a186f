/** Describes in OpenAPI the routes that serve many resources, which annotations cannot do. */
@NullMarked
package dev.forecheck.platform.openapi;

import org.jspecify.annotations.NullMarked;
