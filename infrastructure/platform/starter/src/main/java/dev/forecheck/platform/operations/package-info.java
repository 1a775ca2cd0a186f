/** Provides health checks, metrics and a graceful shutdown for operators. */
@NullMarked
package dev.forecheck.platform.operations;

import org.jspecify.annotations.NullMarked;
