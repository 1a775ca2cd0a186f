package dev.forecheck.platform.database;

import static java.util.Objects.requireNonNull;

import dev.forecheck.validation.Problem;
import io.vertx.sqlclient.ClosedConnectionException;
import io.vertx.sqlclient.DatabaseException;
import java.sql.SQLException;
import java.util.Set;
import java.util.concurrent.CompletionException;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/** Sorts the driver's failures into lost races, outages and our own bugs. */
public final class Failures {
    private static final Set<String> REJECTED_STATEMENT_CLASSES = Set.of("22", "23", "40", "54", "55");

    private Failures() {}

    /** Whether PostgreSQL refused the statement over its data or a lock. After any other failure it may have committed. */
    public static boolean storedNothing(Throwable failure) {
        String state = sqlState(failure);
        return state != null && REJECTED_STATEMENT_CLASSES.contains(state.substring(0, 2));
    }

    /** Whether a failure that comes straight from Hibernate means that the database cannot answer just now. */
    public static boolean isOutage(Throwable failure) {
        String state = sqlState(failure);
        return state != null
                ? meansOutage(state)
                : failure instanceof ClosedConnectionException
                        || failure.getCause() instanceof ClosedConnectionException;
    }

    static Throwable translate(Throwable thrown) {
        Throwable failure = thrown instanceof CompletionException ? requireNonNull(thrown.getCause()) : thrown;
        if (failure instanceof Problem) {
            return failure;
        }
        String state = sqlState(failure);
        if (state != null) {
            if (state.startsWith("23") || state.startsWith("40")) {
                return new Conflict(state, failure);
            }
            return meansOutage(state) ? Problem.unavailable(failure) : failure;
        }
        boolean bug = failure instanceof IllegalArgumentException
                || failure instanceof NullPointerException
                || failure instanceof ClassCastException;
        return bug ? failure : Problem.unavailable(failure);
    }

    /** Every SQL state means an outage except those for bad data, a broken constraint and a wrong statement. */
    private static boolean meansOutage(String state) {
        return !state.matches("(22|23|42).*");
    }

    private static @Nullable String sqlState(Throwable failure) {
        for (Throwable cause : ExceptionUtils.getThrowableList(failure)) {
            String state = cause instanceof DatabaseException refused
                    ? refused.getSqlState()
                    : cause instanceof SQLException jdbc ? jdbc.getSQLState() : null;
            if (state != null) {
                return state;
            }
        }
        return null;
    }
}
