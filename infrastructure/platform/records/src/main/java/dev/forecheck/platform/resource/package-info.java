/**
 * Holds the API for declaring a {@link dev.forecheck.platform.resource.Resource} and writing its records, together with
 * the constraints and checks that a context's rules can use.
 */
@NullMarked
package dev.forecheck.platform.resource;

import org.jspecify.annotations.NullMarked;
