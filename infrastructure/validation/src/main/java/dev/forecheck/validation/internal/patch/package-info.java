/** Lays a JSON Merge Patch over a stored record, and writes what it has sent to an entity. */
@NullMarked
package dev.forecheck.validation.internal.patch;

import org.jspecify.annotations.NullMarked;
