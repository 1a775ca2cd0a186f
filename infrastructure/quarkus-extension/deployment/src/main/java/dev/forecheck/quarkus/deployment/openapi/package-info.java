/** Describes validated endpoints in the application's OpenAPI document. Not API: it changes without notice. */
@NullMarked
package dev.forecheck.quarkus.deployment.openapi;

import org.jspecify.annotations.NullMarked;
