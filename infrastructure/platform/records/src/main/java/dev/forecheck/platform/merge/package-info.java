/** Lets two records of a resource be merged into one. */
@NullMarked
package dev.forecheck.platform.merge;

import org.jspecify.annotations.NullMarked;
