/** Opens the connection pools, and picks one for the current tenant. */
@NullMarked
package dev.forecheck.platform.database.internal.pool;

import org.jspecify.annotations.NullMarked;
