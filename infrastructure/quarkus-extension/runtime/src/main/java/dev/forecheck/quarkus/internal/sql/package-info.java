/** Writes the SQL that compares keys with an entity's rows. Not API: it changes without notice. */
@NullMarked
package dev.forecheck.quarkus.internal.sql;

import org.jspecify.annotations.NullMarked;
