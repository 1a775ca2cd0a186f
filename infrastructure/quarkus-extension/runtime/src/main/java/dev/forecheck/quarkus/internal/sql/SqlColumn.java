package dev.forecheck.quarkus.internal.sql;

import org.hibernate.metamodel.mapping.JdbcMapping;
import org.jspecify.annotations.Nullable;

/**
 * Holds Hibernate's mapping of a column that a rule reads.
 *
 * @param table the table's name in SQL; null if the value is not a plain column of one of the entity's own tables
 * @param name the column's name as the database's catalog has it
 * @param writeExpression the SQL that an insert applies to the value, with {@code ?} in place of the value
 */
public record SqlColumn(JdbcMapping mapping, @Nullable String table, String name, String writeExpression) {}
