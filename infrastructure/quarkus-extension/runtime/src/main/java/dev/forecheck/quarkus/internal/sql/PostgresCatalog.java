package dev.forecheck.quarkus.internal.sql;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * Writes the SQL that asks PostgreSQL's catalog what an entity's mapping does not reliably say. That SQL is part of the
 * rule's one statement, so it is also right for a schema that a migration has created or changed.
 */
record PostgresCatalog(List<SqlColumn> columns, KeyValues keys, ArrayKeyTable arrays) implements DatabaseCatalog {

    @Override
    public String indexUsesOnly(List<SqlColumn> key, List<SqlColumn> others) {
        return "exists (select 1 from " + uniqueIndexes(key) + " and used <@ " + names(others) + ")";
    }

    @Override
    public String nullsAreDistinct(List<SqlColumn> key, List<SqlColumn> nullable) {
        return "coalesce((select bool_and(plain @> " + names(nullable)
                + " and definition not like '%NULLS NOT DISTINCT%')" + " from " + uniqueIndexes(key) + " and plain <@ "
                + names(key) + "), false)";
    }

    @Override
    public String rounded(String value, int index) {
        Object sample = keys.sample(index);
        if (sample instanceof BigDecimal) {
            return roundedNumber(value, columns.get(index));
        }
        return sample instanceof LocalDateTime || sample instanceof OffsetDateTime
                ? roundedTimestamp(value, arrays.hasZone(index), columns.get(index))
                : value;
    }

    /**
     * Returns the SQL that rounds a decimal as its column would. It avoids a cast to the column's type, which would
     * fail the statement for a number that is too large.
     */
    private static String roundedNumber(String value, SqlColumn column) {
        String number = "cast(" + value + " as numeric)";
        String scale = attribute("(atttypmod - 4) & 2047", column, " and atttypid = cast('numeric' as regtype)");
        return "coalesce(round(" + number + ", " + scale + "), " + number + ")";
    }

    /** Returns the SQL that rounds a timestamp to the precision of its column. */
    private static String roundedTimestamp(String value, boolean withZone, SqlColumn column) {
        return "pg_catalog." + (withZone ? "timestamptz" : "timestamp") + "(" + value + ", coalesce("
                + attribute("atttypmod", column, "") + ", -1))";
    }

    private static String attribute(String selected, SqlColumn column, String condition) {
        return "(select " + selected + " from pg_attribute where attrelid = " + table(column) + " and attname = "
                + literal(column.name()) + " and atttypmod >= 0" + condition + ")";
    }

    /**
     * Returns the SQL for the unique indexes that use the key's first column. For each index, {@code plain} lists its
     * columns, and {@code used} also lists those in its expressions and its condition.
     */
    private static String uniqueIndexes(List<SqlColumn> key) {
        String columns =
                "array(select cast(attname as text) from pg_attribute where attrelid = i.indrelid and (attnum = any(i.indkey)";
        return "(select pg_get_indexdef(i.indexrelid) definition, " + columns + ")) plain, " + columns
                + " or attnum in (select refobjsubid from pg_depend where classid = cast('pg_class' as regclass)"
                + " and objid = i.indexrelid and refobjid = i.indrelid))) used"
                + " from pg_index i where i.indisunique and i.indrelid = " + table(key.get(0)) + ") indexes"
                + " where " + literal(key.get(0).name()) + " = any(used)";
    }

    private static String table(SqlColumn column) {
        return "to_regclass(" + literal(Objects.requireNonNull(column.table())) + ")";
    }

    private static String names(List<SqlColumn> columns) {
        return columns.stream().map(column -> literal(column.name())).collect(Collectors.joining(", ", "array[", "]"));
    }

    private static String literal(String name) {
        return "'" + name.replace("'", "''") + "'";
    }
}
