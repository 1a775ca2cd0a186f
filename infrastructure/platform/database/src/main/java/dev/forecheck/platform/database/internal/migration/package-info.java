/** Creates each tenant's database and migrates its schemas at the start. */
@NullMarked
package dev.forecheck.platform.database.internal.migration;

import org.jspecify.annotations.NullMarked;
