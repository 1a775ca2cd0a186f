/** Validates stored records page by page, and describes that route in OpenAPI. */
@NullMarked
package dev.forecheck.platform.findings.internal;

import org.jspecify.annotations.NullMarked;
