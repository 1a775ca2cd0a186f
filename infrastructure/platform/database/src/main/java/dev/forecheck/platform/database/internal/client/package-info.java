/** Holds the wrappers around the reactive PostgreSQL client that the other database packages build on. */
@NullMarked
package dev.forecheck.platform.database.internal.client;

import org.jspecify.annotations.NullMarked;
