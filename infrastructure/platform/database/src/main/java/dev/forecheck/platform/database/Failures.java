package dev.forecheck.platform.database;

import static java.util.Objects.requireNonNull;

import dev.forecheck.validation.Problem;
import io.vertx.sqlclient.ClosedConnectionException;
import io.vertx.sqlclient.DatabaseException;
import java.sql.SQLException;
import java.util.Set;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** Sorts the driver's failures into lost races, outages and our own bugs. */
public final class Failures {
    private static final Set<String> REFUSALS = Set.of("22", "23", "40", "54", "55");

    private Failures() {}

    /** Whether PostgreSQL refused the statement over its data or a lock. After any other failure it may have committed. */
    public static boolean storedNothing(Throwable failure) {
        String state = sqlState(failure);
        return state != null && REFUSALS.contains(state.substring(0, 2));
    }

    /** Whether a failure that comes straight from Hibernate means that the database cannot answer just now. */
    public static boolean isOutage(Throwable failure) {
        String state = sqlState(failure);
        return state != null
                ? !state.matches("(22|23|42).*")
                : failure instanceof ClosedConnectionException
                        || failure.getCause() instanceof ClosedConnectionException;
    }

    static Throwable translate(Throwable given) {
        Throwable failure = given instanceof CompletionException ? requireNonNull(given.getCause()) : given;
        if (failure instanceof Problem) {
            return failure;
        }
        String state = sqlState(failure);
        if (state != null) {
            return switch (state.substring(0, 2)) {
                case "23", "40" -> new Conflict(state, failure);
                case "22", "42" -> failure;
                default -> Problem.unavailable(failure);
            };
        }
        boolean bug = failure instanceof IllegalArgumentException
                || failure instanceof NullPointerException
                || failure instanceof ClassCastException;
        return bug ? failure : Problem.unavailable(failure);
    }

    private static @Nullable String sqlState(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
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
