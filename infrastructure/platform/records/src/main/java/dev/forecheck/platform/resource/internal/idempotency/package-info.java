/** Stores the response to a request that has an {@code Idempotency-Key}, and replays it to a retry. */
@NullMarked
package dev.forecheck.platform.resource.internal.idempotency;

import org.jspecify.annotations.NullMarked;
