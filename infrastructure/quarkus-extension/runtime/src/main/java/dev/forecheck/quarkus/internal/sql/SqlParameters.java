package dev.forecheck.quarkus.internal.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hibernate.sql.ast.spi.ParameterMarkerStrategy;

/**
 * The parameters of a statement that is being written. A marker may stand in it any number of times and in any order,
 * also for a driver that knows only {@code ?}.
 */
public final class SqlParameters {
    /** No SQL has a NUL, so a condition's own text cannot be taken for a marker. */
    private static final Pattern MARKER = Pattern.compile("\0(\\d+)\0");

    private final ParameterMarkerStrategy markers;
    private final List<Object> first;
    private final List<Object> added = new ArrayList<>();

    /** The SQL as the driver takes it, with its parameters in their order. */
    public record Statement(String sql, List<Object> values) {}

    /** @param first those whose markers Hibernate has written at the beginning of the statement */
    SqlParameters(ParameterMarkerStrategy markers, List<Object> first) {
        this.markers = markers;
        this.first = first;
    }

    /** Adds a value, and returns the marker that stands for it in the SQL. */
    String add(Object value) {
        added.add(value);
        return "\0" + (added.size() - 1) + "\0";
    }

    Statement statement(String sql) {
        boolean numbered = !markers.createMarker(1, null).equals(markers.createMarker(2, null));
        List<Object> values = new ArrayList<>(first);
        if (numbered) {
            values.addAll(added);
        }
        String written = MARKER.matcher(sql).replaceAll(marker -> {
            int index = Integer.parseInt(marker.group(1));
            if (!numbered) {
                values.add(added.get(index));
            }
            return Matcher.quoteReplacement(markers.createMarker(first.size() + index + 1, null));
        });
        return new Statement(written, values);
    }
}
