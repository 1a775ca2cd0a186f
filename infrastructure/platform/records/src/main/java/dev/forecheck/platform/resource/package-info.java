/** Declares a {@link dev.forecheck.platform.resource.Resource} and writes its records. It also holds the constraints and helpers for a context's rules. */
@NullMarked
package dev.forecheck.platform.resource;

import org.jspecify.annotations.NullMarked;
