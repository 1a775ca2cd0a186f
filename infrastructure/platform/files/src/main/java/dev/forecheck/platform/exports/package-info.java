/** Streams the records that a list query selects as a CSV or xlsx file, which can be imported again without changes. */
@NullMarked
package dev.forecheck.platform.exports;

import org.jspecify.annotations.NullMarked;
