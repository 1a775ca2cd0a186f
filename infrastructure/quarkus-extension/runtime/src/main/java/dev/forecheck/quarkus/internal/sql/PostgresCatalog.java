package dev.forecheck.quarkus.internal.sql;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * Writes the SQL that asks PostgreSQL's catalog what a mapping does not reliably say. It is part of the rule's one
 * statement, so it is right for a schema that a migration has made or changed.
 *
 * @param key the columns of a rule's value and scope
 */
record PostgresCatalog(List<SqlColumn> key) {

    /** Whether the key's columns lie in one table, so that an index can hold them. */
    boolean isIndexable() {
        return key.stream()
                .allMatch(column -> column.table() != null
                        && column.table().equals(key.get(0).table()));
    }

    /** True if a unique index on the key looks at no column beside the given ones, and so includes hidden rows. */
    String indexUsesOnly(List<SqlColumn> columns) {
        return "exists (select 1 from " + uniqueIndexes() + " and used <@ " + names(columns) + ")";
    }

    /** True if the key has unique indexes, and they all allow repeats that have a null in one of these columns. */
    String nullsAreDistinct(List<SqlColumn> nullable) {
        return "coalesce((select bool_and(plain @> " + names(nullable)
                + " and definition not like '%NULLS NOT DISTINCT%')" + " from " + uniqueIndexes() + " and plain <@ "
                + names(key) + "), false)";
    }

    /** Rounds a decimal as its column would. A cast would fail the statement for a number that is too large. */
    static String roundedNumber(String value, SqlColumn column) {
        String number = "cast(" + value + " as numeric)";
        String scale = attribute("(atttypmod - 4) & 2047", column, " and atttypid = cast('numeric' as regtype)");
        return "coalesce(round(" + number + ", " + scale + "), " + number + ")";
    }

    /** Rounds a timestamp as its column would. */
    static String roundedTimestamp(String value, boolean withZone, SqlColumn column) {
        return "pg_catalog." + (withZone ? "timestamptz" : "timestamp") + "(" + value + ", coalesce("
                + attribute("atttypmod", column, "") + ", -1))";
    }

    private static String attribute(String selected, SqlColumn column, String condition) {
        return "(select " + selected + " from pg_attribute where attrelid = " + table(column) + " and attname = "
                + literal(column.name()) + " and atttypmod >= 0" + condition + ")";
    }

    /** Of each index, {@code plain} lists the columns, and {@code used} also those in expressions and conditions. */
    private String uniqueIndexes() {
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
