/** Converts a record between its JSON document, its input and its entity. */
@NullMarked
package dev.forecheck.platform.resource.internal.mapping;

import org.jspecify.annotations.NullMarked;
