/** Serves what today's rules say about the records that are stored. */
@NullMarked
package dev.forecheck.platform.findings;

import org.jspecify.annotations.NullMarked;
