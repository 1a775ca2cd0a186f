/** Builds and runs the HQL queries for one page of a list. */
@NullMarked
package dev.forecheck.platform.listing.internal;

import org.jspecify.annotations.NullMarked;
