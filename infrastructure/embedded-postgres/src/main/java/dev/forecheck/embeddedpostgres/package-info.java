/** Runs the PostgreSQL server that the service uses when no database is configured, and backs it up and restores it. */
@NullMarked
package dev.forecheck.embeddedpostgres;

import org.jspecify.annotations.NullMarked;
