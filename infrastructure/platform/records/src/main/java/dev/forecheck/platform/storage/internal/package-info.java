/** Holds the parts of lookups and table scans that are not public API. */
@NullMarked
package dev.forecheck.platform.storage.internal;

import org.jspecify.annotations.NullMarked;
