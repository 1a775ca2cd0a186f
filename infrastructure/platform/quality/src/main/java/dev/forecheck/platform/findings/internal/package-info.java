/** Implements the findings route: it validates stored records page by page, and describes the route in OpenAPI. */
@NullMarked
package dev.forecheck.platform.findings.internal;

import org.jspecify.annotations.NullMarked;
