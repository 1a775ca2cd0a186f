/** Keeps what requests hold within the heap. docs/architecture.md has the shares. */
@NullMarked
package dev.forecheck.platform.capacity;

import org.jspecify.annotations.NullMarked;
