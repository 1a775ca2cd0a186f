/** Serves operators with health checks, metrics and an orderly shutdown. */
@NullMarked
package dev.forecheck.platform.operations;

import org.jspecify.annotations.NullMarked;
