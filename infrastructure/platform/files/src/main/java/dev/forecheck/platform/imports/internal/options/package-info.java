/** Reads the options of an import from its query and headers. */
@NullMarked
package dev.forecheck.platform.imports.internal.options;

import org.jspecify.annotations.NullMarked;
