package dev.forecheck.platform.database.internal.client;

import java.time.Duration;

/** Holds the time limit that all calls to a database share. */
public final class Timeouts {
    /** This limit is longer than the server's own statement timeout, so it is reached only when the server is silent. */
    public static final Duration DATABASE_CALL = Duration.ofSeconds(6);

    private Timeouts() {}
}
