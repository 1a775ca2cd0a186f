package dev.forecheck.quarkus.internal.sql;

import java.util.ArrayList;
import java.util.List;
import org.hibernate.sql.ast.spi.ParameterMarkerStrategy;

/**
 * Collects the parameters of an SQL statement while it is being built. A parameter's marker may occur any number of
 * times and in any order, even for a driver that knows only {@code ?}.
 */
public final class SqlParameters {
    /**
     * Markers are delimited by NUL, which no SQL contains, so that the text of a rule's condition cannot be mistaken
     * for one.
     */
    private static final String MARKER_DELIMITER = "\0";

    private final ParameterMarkerStrategy markers;
    private final List<Object> leading;
    private final List<Object> added = new ArrayList<>();

    /** A finished SQL statement as the driver takes it, with its parameter values in order. */
    public record BoundStatement(String sql, List<Object> values) {}

    /**
     * Starts the parameter list of a new statement.
     *
     * @param leading the parameters whose markers Hibernate has already written at the beginning of the statement
     */
    SqlParameters(ParameterMarkerStrategy markers, List<Object> leading) {
        this.markers = markers;
        this.leading = leading;
    }

    /** Adds a parameter value, and returns the marker that represents it in the SQL. */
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
