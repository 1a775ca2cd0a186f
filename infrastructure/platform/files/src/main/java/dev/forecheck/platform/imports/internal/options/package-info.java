/** Parses and validates the options of an import, which come from the request's query parameters and headers. */
@NullMarked
package dev.forecheck.platform.imports.internal.options;

import org.jspecify.annotations.NullMarked;
