/** Finds out from the settings where each tenant's database is, and how it is reached. */
@NullMarked
package dev.forecheck.platform.database.internal.address;

import org.jspecify.annotations.NullMarked;
