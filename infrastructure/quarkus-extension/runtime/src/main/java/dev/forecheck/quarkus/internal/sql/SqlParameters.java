package dev.forecheck.quarkus.internal.sql;

import java.util.ArrayList;
import java.util.List;
import org.hibernate.sql.ast.spi.ParameterMarkerStrategy;

/** The parameters of a statement that is being written. */
final class SqlParameters {
    private final ParameterMarkerStrategy markers;
    private final List<Object> values;

    /** @param first those that the statement begins with */
    SqlParameters(ParameterMarkerStrategy markers, List<Object> first) {
        this.markers = markers;
        this.values = new ArrayList<>(first);
    }

    /** Adds a value, and returns the marker that stands for it in the SQL. */
    String add(Object value) {
        values.add(value);
        return markers.createMarker(values.size(), null);
    }

    Object[] toArray() {
        return values.toArray();
    }
}
