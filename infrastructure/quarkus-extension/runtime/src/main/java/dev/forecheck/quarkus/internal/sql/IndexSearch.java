package dev.forecheck.quarkus.internal.sql;

import org.jspecify.annotations.Nullable;

/**
 * Writes the fast query for keys of one indexed column. PostgreSQL searches for a whole array in one pass over an
 * index, which takes half as long as a join. Without an index, the same query would compare every row with every key.
 */
record IndexSearch(ArrayKeyTable keys) {

    /**
     * Returns the SQL that selects the numbers of the keys that a row of the source has. The keys are numbered only if
     * any row is found, and the {@code is true} keeps the planner from making a join.
     *
     * @param expected the number of keys if all are likely to be found and no two rows share one, or else null. If that
     *     many rows are found, the whole result is {@link MatchStatement#EVERY_KEY}
     */
    String selectStoredKeys(String numberedKeys, String source, @Nullable String expected) {
        String stored = keys.storedColumn(0);
        String found = "(with found as (select " + stored + " c0 from " + source + " r where " + stored + " = any("
                + keys.firstArray() + ")) ";
        String some = "select n from " + numberedKeys
                + " where exists (select 1 from found) and (c0 in (select c0 from found)) is true";
        String all = "(select count(*) from found) = " + expected;
        return found
                + some
                + (expected == null
                        ? ")"
                        : " and not " + all + " union all select " + MatchStatement.EVERY_KEY + " where " + all + ")");
    }

    /** Returns the SQL for a table of the key values without their numbers. */
    String values() {
        return "(" + keys.selectFirst() + ") v";
    }
}
