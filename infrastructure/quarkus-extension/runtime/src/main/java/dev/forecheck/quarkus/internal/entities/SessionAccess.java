package dev.forecheck.quarkus.internal.entities;

import dev.forecheck.quarkus.internal.sql.EntityRows;
import dev.forecheck.quarkus.internal.sql.JdbcCatalog;
import dev.forecheck.quarkus.internal.sql.SqlParameters;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.unchecked.UncheckedFunction;
import java.sql.ResultSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.sql.exec.spi.JdbcSelect;
import org.hibernate.type.descriptor.ValueBinder;
import org.jspecify.annotations.Nullable;

/** What a rule needs of an open session, of Hibernate ORM or Hibernate Reactive: its connection, filters and entities. */
interface SessionAccess {

    SessionImplementor hibernate();

    /** Flushes as Hibernate would before a query of its own on these tables. */
    Uni<Boolean> autoFlush(Set<String> tables);

    /** What JDBC's metadata says about these rows. Empty on PostgreSQL, whose catalog the statement reads itself. */
    Optional<JdbcCatalog> catalog(EntityRows rows);

    <T> Uni<T> select(SqlParameters.BoundStatement statement, UncheckedFunction<ResultSet, T> reader);

    /** Loads the entities in the order of their ids, with null for one that does not exist. Nothing is flushed. */
    Uni<? extends List<?>> find(Class<?> entity, List<Object> ids);

    /** Loads a proxy or a lazy collection. */
    Uni<?> fetch(Object lazy);

    /** Turns a column's value into a parameter that reaches the database as it would in an insert. */
    @Nullable
    Object toDriverValue(Object converted, ValueBinder<Object> binder);

    /** The filter parameters of a select. */
    List<Object> parametersOf(JdbcSelect select);
}
