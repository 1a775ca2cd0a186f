package dev.forecheck.quarkus.internal.sql;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hibernate.dialect.Dialect;

/** Sends each value as a parameter, for the databases that have no arrays. */
record UnionKeyTable(KeyValues keys, Dialect dialect, SqlParameters parameters) implements KeyTable {

    @Override
    public String select() {
        StringBuilder sql = new StringBuilder("select -1 n, ")
                .append(IntStream.range(0, keys.width())
                        .mapToObj(column -> "c" + column)
                        .collect(Collectors.joining(", ")))
                .append(" from " + TYPES);
        for (int n = 0; n < keys.rows().size(); n++) {
            sql.append(" union all select ").append(n);
            for (Object value : keys.rows().get(n)) {
                sql.append(", ").append(value == null ? "null" : parameters.add(value));
            }
            sql.append(dialect.getFromDualForSelectOnly());
        }
        return sql.toString();
    }
}
