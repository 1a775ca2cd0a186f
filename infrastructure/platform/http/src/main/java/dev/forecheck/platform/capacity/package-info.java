/**
 * Limits the memory that requests hold, so that they cannot exhaust the heap. docs/architecture.md lists the budgets.
 */
@NullMarked
package dev.forecheck.platform.capacity;

import org.jspecify.annotations.NullMarked;
