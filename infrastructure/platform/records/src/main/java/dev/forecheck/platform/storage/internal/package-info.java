/** Holds what the lookups of resources need beside their public base classes. */
@NullMarked
package dev.forecheck.platform.storage.internal;

import org.jspecify.annotations.NullMarked;
