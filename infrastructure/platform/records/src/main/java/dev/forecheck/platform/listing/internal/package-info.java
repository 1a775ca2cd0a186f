/** Builds the HQL queries of a page. */
@NullMarked
package dev.forecheck.platform.listing.internal;

import org.jspecify.annotations.NullMarked;
