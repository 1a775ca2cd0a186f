/** Streams what a list selects as a file that imports back unchanged. */
@NullMarked
package dev.forecheck.platform.exports;

import org.jspecify.annotations.NullMarked;
