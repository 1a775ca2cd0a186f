/** Gives each bounded context its connections and transactions. A context starts at {@link dev.forecheck.platform.database.BoundedContext}. */
@NullMarked
package dev.forecheck.platform.database;

import org.jspecify.annotations.NullMarked;
