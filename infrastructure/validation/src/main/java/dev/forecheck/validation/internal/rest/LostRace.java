package dev.forecheck.validation.internal.rest;

import java.sql.SQLException;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognises a violated database constraint by its SQLSTATE, without depending on any driver. */
final class LostRace {
    private static final int MOST_CAUSES = 20;

    private LostRace() {}

    static boolean isCauseOf(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .anyMatch(cause -> String.valueOf(sqlState(cause)).startsWith("23"));
    }

    private static @Nullable Object sqlState(Throwable failure) {
        if (failure instanceof SQLException jdbc) {
            return jdbc.getSQLState();
        }
        try {
            return failure.getClass().getMethod("getSqlState").invoke(failure);
        } catch (ReflectiveOperationException notFromVertx) {
            return null;
        }
    }
}
