package dev.forecheck.quarkus.internal.sql;

import org.hibernate.metamodel.mapping.JdbcMapping;
import org.jspecify.annotations.Nullable;

/**
 * What Hibernate knows of a column that a rule reads.
 *
 * @param table as SQL names it; null if the value is not a plain column of one of the entity's own tables
 * @param name as the database's catalog has it
 * @param writeExpression what an insert makes of the value, which stands in it as {@code ?}
 */
public record SqlColumn(JdbcMapping mapping, @Nullable String table, String name, String writeExpression) {}
