package dev.forecheck.quarkus.internal.sql;

import java.lang.reflect.Proxy;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Time;
import java.sql.Timestamp;
import java.sql.Types;
import java.time.Instant;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Calendar;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * Sends keys to PostgreSQL as arrays, through JDBC. Hibernate can bind only single values, so each is bound to a fake
 * statement that captures it. An array is then sent as untyped text, and PostgreSQL infers its type from the column.
 */
public final class PostgresJdbcValues {
    private final PreparedStatement capturingStatement = (PreparedStatement) Proxy.newProxyInstance(
            PostgresJdbcValues.class.getClassLoader(),
            new Class<?>[] {PreparedStatement.class},
            (proxy, setter, arguments) -> {
                captured = setter.getName().equals("setNull") ? null : asTheDriverSendsIt(arguments);
                return null;
            });

    private @Nullable Object captured;

    /** Returns the value that this parameter would set in a JDBC statement. */
    public @Nullable Object valueOf(JdbcParameter parameter) {
        try {
            parameter.bind(capturingStatement, 1);
            return captured;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /**
     * Creates an untyped statement parameter from a single value, or from an array of the values that {@link #valueOf}
     * has returned.
     */
    public static JdbcParameter parameter(Object value) {
        String text = value instanceof Object[] elements ? array(elements) : value.toString();
        return (statement, position) -> statement.setObject(position, text, Types.OTHER);
    }

    private static String array(@Nullable Object[] elements) {
        StringBuilder array = new StringBuilder(8 * elements.length).append('{');
        for (Object value : elements) {
            array.append(array.length() == 1 ? "" : ",");
            if (value == null || value instanceof Number) {
                array.append(value);
            } else {
                String text =
                        value instanceof byte[] bytes ? "\\x" + HexFormat.of().formatHex(bytes) : value.toString();
                array.append('"')
                        .append(text.replace("\\", "\\\\").replace("\"", "\\\""))
                        .append('"');
            }
        }
        return array.append('}').toString();
    }

    /**
     * Converts the arguments of a JDBC setter to the value that the driver would send. A timestamp gets the offset of
     * the given calendar, or else of the JVM, which a column without a time zone then drops.
     */
    private static @Nullable Object asTheDriverSendsIt(@Nullable Object[] arguments) {
        Object value = arguments[1];
        ZoneId zone = arguments.length > 2 && arguments[2] instanceof Calendar calendar
                ? calendar.getTimeZone().toZoneId()
                : null;
        if (value instanceof Timestamp timestamp) {
            return zone == null
                    ? timestamp.toLocalDateTime()
                    : timestamp.toInstant().atZone(zone).toOffsetDateTime();
        }
        if (value instanceof Time time) {
            return zone == null ? time.toLocalTime() : LocalTime.ofInstant(Instant.ofEpochMilli(time.getTime()), zone);
        }
        return value instanceof OffsetDateTime moment
                ? moment.atZoneSameInstant(ZoneId.systemDefault()).toOffsetDateTime()
                : value;
    }
}
