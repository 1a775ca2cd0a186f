/**
 * Gives each bounded context its connections and transactions. The entry point for a context's code is
 * {@link dev.forecheck.platform.database.BoundedContext}.
 */
@NullMarked
package dev.forecheck.platform.database;

import org.jspecify.annotations.NullMarked;
