/** Creates each tenant's database and migrates its schemas at startup. */
@NullMarked
package dev.forecheck.platform.database.internal.migration;

import org.jspecify.annotations.NullMarked;
