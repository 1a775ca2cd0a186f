package dev.forecheck.quarkus.internal.sql;

import java.util.List;

/**
 * Writes the SQL for what only the database knows: the unique indexes on a rule's key, and how its columns store a
 * value.
 */
interface DatabaseCatalog {

    /**
     * Returns an SQL condition that is true if a unique index on the key uses only the given columns. Such an index
     * also covers the rows that Hibernate hides.
     */
    String indexUsesOnly(List<SqlColumn> key, List<SqlColumn> columns);

    /**
     * Returns an SQL condition that is true if the key has unique indexes, and all of them allow duplicates that have a
     * null in one of the nullable columns.
     */
    String nullsAreDistinct(List<SqlColumn> key, List<SqlColumn> nullable);

    /** Returns the SQL that rounds a value as an insert into the key's column at this index would. */
    String rounded(String value, int index);
}
