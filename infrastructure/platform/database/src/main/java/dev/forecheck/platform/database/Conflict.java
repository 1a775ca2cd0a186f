package dev.forecheck.platform.database;

import io.vertx.pgclient.PgException;
import java.util.Objects;

/**
 * Signals that a write violated a constraint or ran into a deadlock. PostgreSQL has aborted the transaction, and
 * validating the input again will find the reason.
 */
public final class Conflict extends RuntimeException {
    /** This text stands in for the constraint's name after a deadlock or a serialization failure. */
    static final String DEADLOCK = "no constraint";

    private final String sqlState;

    Conflict(String sqlState, Throwable cause) {
        super(sqlState, cause, false, false);
        this.sqlState = sqlState;
    }

    /**
     * Returns the name of the violated constraint, or the server's error message if it names none. Returns
     * {@link #DEADLOCK} if the conflict is not a constraint violation.
     */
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
