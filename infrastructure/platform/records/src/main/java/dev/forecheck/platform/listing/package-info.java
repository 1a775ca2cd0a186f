/** Reads records: one by its key, or a page that is filtered, searched and sorted. */
@NullMarked
package dev.forecheck.platform.listing;

import org.jspecify.annotations.NullMarked;
