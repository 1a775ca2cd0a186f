/** Works out which column of the files feeds which field, before any record is validated. */
@NullMarked
package dev.forecheck.platform.imports.internal.layout;

import org.jspecify.annotations.NullMarked;
