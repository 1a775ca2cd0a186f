package dev.forecheck.quarkus.internal.sql;

import java.util.List;

/**
 * Sends a rule's keys to the database as a table. Its columns get the types and collations of the entity's columns from
 * the empty table {@link #TYPES_TABLE}. That lets the database compare the keys with each other as an index would.
 */
interface SqlKeyTable {
    String TYPES_TABLE = "forecheck_types";

    /**
     * Returns the SQL that selects the keys: {@code n}, which numbers them from 0, and the columns {@code c0},
     * {@code c1} and so on.
     */
    String select();

    /** Returns the SQL for a column of the stored row {@code r}, in a form that can be compared with the keys. */
    default String storedColumn(int column) {
        return "r.c" + column;
    }

    /** Returns one type check for each column whose SQL type {@link #select} had to assume. */
    default List<TypeCheck> typeChecks() {
        return List.of();
    }

    /**
     * Compares the SQL type that a statement assumed for a key column with the column's real type.
     *
     * @param sql an expression that gives the name of the column's real type
     */
    record TypeCheck(int column, String assumed, String sql) {}
}
