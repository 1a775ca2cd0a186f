/** Knows who is calling and what they may do. A context asks {@link dev.forecheck.platform.access.Caller}; the other types guard the routes and manage keys. */
@NullMarked
package dev.forecheck.platform.access;

import org.jspecify.annotations.NullMarked;
