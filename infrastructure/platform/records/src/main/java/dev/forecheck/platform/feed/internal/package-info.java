/** Serves the change feed, by which other systems follow a context's audit entries in the order of their commits. */
@NullMarked
package dev.forecheck.platform.feed.internal;

import org.jspecify.annotations.NullMarked;
