package dev.forecheck.quarkus.internal.sql;

import java.util.List;

/** Writes the SQL for what only the database knows: the unique indexes on a rule's key, and how its columns store a value. */
interface DatabaseCatalog {

    /** True if a unique index on the key looks at no column beside the given ones, and so includes hidden rows. */
    String indexUsesOnly(List<SqlColumn> key, List<SqlColumn> columns);

    /** True if the key has unique indexes, and they all allow repeats that have a null in one of these columns. */
    String nullsAreDistinct(List<SqlColumn> key, List<SqlColumn> nullable);

    /** Rounds the value of the key's column at this index as an insert would. */
    String rounded(String value, int index);
}
