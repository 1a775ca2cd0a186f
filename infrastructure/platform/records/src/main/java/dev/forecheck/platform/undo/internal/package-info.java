/** Keeps the list of past imports, and takes an import back from its audit entries. */
@NullMarked
package dev.forecheck.platform.undo.internal;

import org.jspecify.annotations.NullMarked;
