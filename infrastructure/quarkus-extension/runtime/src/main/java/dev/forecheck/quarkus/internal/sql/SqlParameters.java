package dev.forecheck.quarkus.internal.sql;

import java.util.ArrayList;
import java.util.List;
import org.hibernate.sql.ast.spi.ParameterMarkerStrategy;

/**
 * The parameters of a statement that is being written. A marker may stand in it any number of times and in any order,
 * also for a driver that knows only {@code ?}.
 */
public final class SqlParameters {
    /** No SQL has a NUL, so a condition's own text cannot be taken for a marker. */
    private static final String MARKER_DELIMITER = "\0";

    private final ParameterMarkerStrategy markers;
    private final List<Object> leading;
    private final List<Object> added = new ArrayList<>();

    /** The SQL as the driver takes it, with its parameters in their order. */
    public record BoundStatement(String sql, List<Object> values) {}

    /** @param first those whose markers Hibernate has written at the beginning of the statement */
    SqlParameters(ParameterMarkerStrategy markers, List<Object> leading) {
        this.markers = markers;
        this.leading = leading;
    }

    /** Adds a value, and returns the marker that stands for it in the SQL. */
    String add(Object value) {
        added.add(value);
        return MARKER_DELIMITER + (added.size() - 1) + MARKER_DELIMITER;
    }

    BoundStatement statement(String sql) {
        boolean numbered = !markers.createMarker(1, null).equals(markers.createMarker(2, null));
        List<Object> values = new ArrayList<>(leading);
        if (numbered) {
            values.addAll(added);
        }
        String[] pieces = sql.split(MARKER_DELIMITER, -1);
        for (int marker = 1; marker < pieces.length; marker += 2) {
            int index = Integer.parseInt(pieces[marker]);
            if (!numbered) {
                values.add(added.get(index));
            }
            pieces[marker] = markers.createMarker(leading.size() + index + 1, null);
        }
        return new BoundStatement(String.join("", pieces), values);
    }
}
