/** Serves the HTTP route for imports, and describes it in OpenAPI. */
@NullMarked
package dev.forecheck.platform.imports.internal.http;

import org.jspecify.annotations.NullMarked;
