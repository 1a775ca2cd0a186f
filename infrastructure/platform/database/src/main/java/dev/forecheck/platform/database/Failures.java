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

/**
 * Classifies the failures of database calls as conflicts with other writes, outages of the database, or bugs in the
 * application. Only the platform needs this class.
 */
public final class Failures {
    /**
     * These SQLSTATE classes mean bad data, a violated constraint, a rollback such as after a deadlock, an exceeded
     * limit, and an unavailable lock or object.
     */
    private static final Set<String> REJECTED_STATEMENT_CLASSES = Set.of("22", "23", "40", "54", "55");

    private Failures() {}

    /**
     * Tells whether PostgreSQL rejected the statement because of its data or a lock, so that it certainly stored
     * nothing. After any other failure the statement may have been committed.
     */
    public static boolean storedNothing(Throwable failure) {
        String state = sqlState(failure);
        return state != null && REJECTED_STATEMENT_CLASSES.contains(state.substring(0, 2));
    }

    /**
     * Tells whether an untranslated failure, as Hibernate throws it, means that the database is unavailable at the
     * moment.
     */
    public static boolean isOutage(Throwable failure) {
        String state = sqlState(failure);
        return state != null
                ? meansOutage(state)
                : failure instanceof ClosedConnectionException
                        || failure.getCause() instanceof ClosedConnectionException;
    }

    /**
     * Turns a constraint violation or a deadlock into a {@link Conflict}, and an outage into a 503. A failure that
     * points to a bug is returned unchanged.
     */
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

    /**
     * Tells whether an SQLSTATE means an outage. Every state does, except those for bad data (class 22), a violated
     * constraint (23) and an invalid statement (42).
     */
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
