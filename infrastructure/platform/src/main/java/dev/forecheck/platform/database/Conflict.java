package dev.forecheck.platform.database;

/** A write met a constraint or a deadlock. Its transaction is lost, and checking again will tell why. */
public final class Conflict extends RuntimeException {
    private final String sqlState;

    Conflict(String sqlState, Throwable cause) {
        super(sqlState, cause, false, false);
        this.sqlState = sqlState;
    }

    public boolean isForeignKey() {
        return sqlState.equals("23503");
    }
}
