/** Sends the queries of reports to a standby server while that server is up to date. */
@NullMarked
package dev.forecheck.platform.database.internal.standby;

import org.jspecify.annotations.NullMarked;
