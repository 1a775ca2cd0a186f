/** Stores the answer to a request with an Idempotency-Key, and replays it for a retry. */
@NullMarked
package dev.forecheck.platform.resource.internal.idempotency;

import org.jspecify.annotations.NullMarked;
