/**
 * Supports the tests of the platform and the contexts with an HTTP client, assertions on responses, and direct SQL
 * access.
 */
@NullMarked
package dev.forecheck.testing;

import org.jspecify.annotations.NullMarked;
