/**
 * This package writes the SQL that compares a rule's keys with an entity's rows.
 *
 * <p>It is not API, and changes without notice.
 */
@NullMarked
package dev.forecheck.quarkus.internal.sql;

import org.jspecify.annotations.NullMarked;
