package dev.forecheck.platform.database;

import io.vertx.pgclient.PgException;
import java.util.Objects;

/** A write met a constraint or a deadlock. Its transaction is lost, and checking again will tell why. */
public final class Conflict extends RuntimeException {
    static final String DEADLOCK = "no constraint";

    private final String sqlState;

    Conflict(String sqlState, Throwable cause) {
        super(sqlState, cause, false, false);
        this.sqlState = sqlState;
    }

    /** The constraint's name, or else the server's words. */
    String constraint() {
        if (!sqlState.startsWith("23")) {
            return DEADLOCK;
        }
        return getCause() instanceof PgException refused
                ? Objects.requireNonNullElse(refused.getConstraint(), refused.getErrorMessage())
                : sqlState;
    }

    public boolean isForeignKey() {
        return sqlState.equals("23503");
    }
}
