package dev.forecheck.quarkus.internal.sql;

import static java.util.Objects.requireNonNullElse;

import java.sql.Types;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hibernate.dialect.Dialect;
import org.hibernate.dialect.H2Dialect;
import org.jspecify.annotations.Nullable;

/**
 * Sends each key value as a separate parameter, for the databases that have no arrays.
 *
 * @param asValues whether the database takes a list of {@code values}, which is far cheaper than a select for each key
 */
record UnionKeyTable(
        KeyValues keys, List<SqlColumn> columns, Dialect dialect, boolean asValues, SqlParameters parameters)
        implements SqlKeyTable {

    @Override
    public String select() {
        String typed = IntStream.range(0, keys.width())
                .mapToObj(column -> "c" + column)
                .collect(Collectors.joining(", ", "select -1 n, ", " from " + TYPES_TABLE));
        Stream<String> rows = IntStream.range(0, keys.rows().size()).mapToObj(this::row);
        return typed
                + (asValues
                        ? rows.collect(Collectors.joining("), (", " union all values (", ")"))
                        : rows.map(row -> " union all select " + row + dialect.getFromDualForSelectOnly())
                                .collect(Collectors.joining()));
    }

    private String row(int n) {
        return IntStream.range(0, keys.width())
                .mapToObj(column -> cell(keys.rows().get(n)[column], column))
                .collect(Collectors.joining(", ", n + ", ", ""));
    }

    /**
     * Returns the SQL for one key value. It works around two limits of H2, which finds no type for a column that mixes
     * parameters with a literal null, and which takes bytes for text.
     */
    private String cell(@Nullable Object value, int column) {
        JdbcParameter none = (statement, position) -> statement.setNull(position, Types.NULL);
        if (value == null && (!asValues || keys.sample(column) == null)) {
            return "null";
        }
        String marker = parameters.add(requireNonNullElse(value, none));
        return dialect instanceof H2Dialect
                        && columns.get(column).mapping().getJdbcType().isBinary()
                ? "cast(" + marker + " as varbinary)"
                : marker;
    }
}
