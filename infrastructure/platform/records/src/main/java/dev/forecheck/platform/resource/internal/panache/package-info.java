/** Gives a context's own endpoints, which write through Panache, the rules and the audit of a resource's routes. */
@NullMarked
package dev.forecheck.platform.resource.internal.panache;

import org.jspecify.annotations.NullMarked;
