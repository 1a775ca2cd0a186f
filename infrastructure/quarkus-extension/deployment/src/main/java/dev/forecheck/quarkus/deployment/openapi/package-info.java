/**
 * This package describes validated endpoints in the application's OpenAPI document.
 *
 * <p>It is not API, and changes without notice.
 */
@NullMarked
package dev.forecheck.quarkus.deployment.openapi;

import org.jspecify.annotations.NullMarked;
