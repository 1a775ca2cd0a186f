package dev.forecheck.quarkus.internal.sql;

/**
 * The fast way to find keys of one indexed column. PostgreSQL looks for a whole array in one pass over an index, which
 * takes half as long as a join. Without an index, it would compare every row with every key.
 */
record IndexSearch(ArrayKeyTable keys) {

    /**
     * Selects the numbers of the keys that a row of the source has. The keys are numbered only if any row
     * is found, and the {@code is true} keeps the planner from making a join.
     */
    String held(String numberedKeys, String source) {
        String stored = keys.stored(0);
        return "(with found as (select " + stored + " c0 from " + source + " r where " + stored + " = any("
                + keys.firstArray() + ")) select n from " + numberedKeys
                + " where exists (select 1 from found) and (c0 in (select c0 from found)) is true)";
    }

    /** A table of the keys without their numbers. */
    String values() {
        return "(" + keys.selectFirst() + ") v";
    }
}
