/** Reads the uploaded files and determines which column provides which field, before any record is validated. */
@NullMarked
package dev.forecheck.platform.imports.internal.layout;

import org.jspecify.annotations.NullMarked;
