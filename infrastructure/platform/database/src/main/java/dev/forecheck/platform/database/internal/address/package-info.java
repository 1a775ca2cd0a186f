/** Reads from the settings where each tenant's database is, and finds out how to reach it. */
@NullMarked
package dev.forecheck.platform.database.internal.address;

import org.jspecify.annotations.NullMarked;
