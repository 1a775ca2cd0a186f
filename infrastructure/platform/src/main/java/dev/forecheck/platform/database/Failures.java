package dev.forecheck.platform.database;

import dev.forecheck.validation.Problem;
import io.vertx.sqlclient.DatabaseException;
import java.sql.SQLException;

/** Sorts the driver's failures into lost races, outages and our own bugs. */
final class Failures {
    private Failures() {}

    static Throwable translate(Throwable failure) {
        if (failure instanceof Problem) {
            return failure;
        }
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String state = cause instanceof DatabaseException refused
                    ? refused.getSqlState()
                    : cause instanceof SQLException jdbc ? jdbc.getSQLState() : null;
            if (state != null) {
                return switch (state.substring(0, 2)) {
                    case "23", "40" -> new Conflict(state, failure);
                    case "22", "42" -> failure;
                    default -> Problem.unavailable(failure);
                };
            }
        }
        boolean bug = failure instanceof IllegalArgumentException
                || failure instanceof NullPointerException
                || failure instanceof ClassCastException;
        return bug ? failure : Problem.unavailable(failure);
    }
}
