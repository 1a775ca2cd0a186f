package dev.forecheck.platform.database.internal.client;

import java.time.Duration;

/** Holds the timeout that all calls to a database share. */
public final class Timeouts {
    /**
     * A caller waits this long for a database call. The timeout is longer than the server's own statement timeout, so a
     * statement reaches it only when the server does not respond.
     */
    public static final Duration DATABASE_CALL = Duration.ofSeconds(6);

    private Timeouts() {}
}
