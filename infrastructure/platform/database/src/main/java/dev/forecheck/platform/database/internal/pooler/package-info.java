/** Makes connections work through a pooler such as PgBouncer. */
@NullMarked
package dev.forecheck.platform.database.internal.pooler;

import org.jspecify.annotations.NullMarked;
