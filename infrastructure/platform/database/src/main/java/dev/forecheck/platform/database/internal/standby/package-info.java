/** Sends reports to a standby server while it is up to date. */
@NullMarked
package dev.forecheck.platform.database.internal.standby;

import org.jspecify.annotations.NullMarked;
