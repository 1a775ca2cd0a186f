/** Reads the requests to a resource's write routes, and builds their responses. */
@NullMarked
package dev.forecheck.platform.resource.internal.rest;

import org.jspecify.annotations.NullMarked;
