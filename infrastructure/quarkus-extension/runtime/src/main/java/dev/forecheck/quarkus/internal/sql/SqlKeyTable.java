package dev.forecheck.quarkus.internal.sql;

import java.util.List;

/**
 * Sends keys to the database as a table. Its columns take the type and collation of the entity's, which they get from
 * the empty table {@link #TYPES}. That lets the database compare the keys with each other as an index would.
 */
interface SqlKeyTable {
    String TYPES_TABLE = "forecheck_types";

    /** Selects {@code n}, which counts the keys from 0, and the columns {@code c0}, {@code c1} and so on. */
    String select();

    /** Writes a column of the stored row {@code r} so that it can be compared with the keys. */
    default String storedColumn(int column) {
        return "r.c" + column;
    }

    /** One check for each column whose type {@link #select} had to assume. */
    default List<TypeCheck> typeChecks() {
        return List.of();
    }

    /** @param sql gives the name of the column's real type */
    record TypeCheck(int column, String assumed, String sql) {}
}
