/** Reads the request of a resource's write route, and words its answer. */
@NullMarked
package dev.forecheck.platform.resource.internal.rest;

import org.jspecify.annotations.NullMarked;
