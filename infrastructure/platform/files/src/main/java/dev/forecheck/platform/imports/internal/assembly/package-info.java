/** Assembles the rows of the files into records, in the order in which they can be stored. */
@NullMarked
package dev.forecheck.platform.imports.internal.assembly;

import org.jspecify.annotations.NullMarked;
