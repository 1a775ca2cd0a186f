package dev.forecheck.quarkus.internal.entities;

import dev.forecheck.quarkus.internal.sql.EntityRows;
import dev.forecheck.quarkus.internal.sql.JdbcCatalog;
import dev.forecheck.quarkus.internal.sql.JdbcParameter;
import dev.forecheck.quarkus.internal.sql.PostgresJdbcValues;
import dev.forecheck.quarkus.internal.sql.SqlParameters;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.unchecked.UncheckedFunction;
import jakarta.transaction.Status;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hibernate.Hibernate;
import org.hibernate.SessionCheckMode;
import org.hibernate.dialect.PostgreSQLDialect;
import org.hibernate.engine.jdbc.spi.JdbcCoordinator;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.sql.exec.internal.BaseExecutionContext;
import org.hibernate.sql.exec.spi.JdbcParameterBinder;
import org.hibernate.sql.exec.spi.JdbcParameterBindings;
import org.hibernate.sql.exec.spi.JdbcSelect;
import org.hibernate.type.descriptor.ValueBinder;
import org.jspecify.annotations.Nullable;

/**
 * Gives a rule access to a session of Hibernate ORM. Its methods block, and return a {@code Uni} that is already
 * complete.
 */
final class OrmSessionAccess implements SessionAccess {
    private final SessionImplementor session;
    private final @Nullable PostgresJdbcValues postgres;

    OrmSessionAccess(SessionImplementor session) {
        this.session = session;
        this.postgres = session.getDialect() instanceof PostgreSQLDialect ? new PostgresJdbcValues() : null;
    }

    @Override
    public SessionImplementor hibernate() {
        return session;
    }

    /**
     * Flushes the changes to these tables if needed. A session whose transaction is marked for rollback is skipped,
     * because it must not be flushed again.
     */
    @Override
    public Uni<Boolean> autoFlush(Set<String> tables) {
        boolean failed = QuarkusTransaction.getStatus() == Status.STATUS_MARKED_ROLLBACK;
        return Uni.createFrom().item(!failed && session.autoFlushIfRequired(tables));
    }

    @Override
    public Optional<JdbcCatalog> catalog(EntityRows rows) {
        return postgres != null
                ? Optional.empty()
                : Optional.of(session.doReturningWork(connection -> JdbcCatalog.read(rows, connection)));
    }

    /**
     * Runs a rule's query over JDBC. Hibernate prepares the statement, so that it is logged and counted like any other.
     */
    @Override
    public <T> Uni<T> select(SqlParameters.BoundStatement statement, UncheckedFunction<ResultSet, T> reader) {
        JdbcCoordinator jdbc = session.getJdbcCoordinator();
        PreparedStatement prepared = jdbc.getStatementPreparer().prepareStatement(statement.sql());
        try {
            prepared.setQueryTimeout((int) EntityQuery.TIMEOUT.toSeconds());
            int position = 1;
            for (Object value : statement.values()) {
                JdbcParameter parameter =
                        value instanceof JdbcParameter own ? own : PostgresJdbcValues.parameter(value);
                parameter.bind(prepared, position++);
            }
            return Uni.createFrom()
                    .item(reader.toFunction().apply(jdbc.getResultSetReturn().extract(prepared, statement.sql())));
        } catch (SQLException e) {
            throw session.getJdbcServices()
                    .getSqlExceptionHelper()
                    .convert(e, "A rule's query failed", statement.sql());
        } finally {
            jdbc.getLogicalConnection().getResourceRegistry().release(prepared);
            jdbc.afterStatementExecution();
        }
    }

    @Override
    public Uni<? extends List<?>> find(Class<?> entity, List<Object> ids) {
        List<?> found = ids.size() == 1
                ? Collections.singletonList(session.find(entity, ids.get(0)))
                : session.findMultiple(entity, ids, SessionCheckMode.ENABLED);
        return Uni.createFrom().item(found);
    }

    @Override
    public Uni<?> fetch(Object lazy) {
        Hibernate.initialize(lazy);
        return Uni.createFrom().voidItem();
    }

    @Override
    public @Nullable Object toDriverValue(Object converted, ValueBinder<Object> binder) {
        JdbcParameter parameter = (statement, position) -> binder.bind(statement, converted, position, session);
        return postgres == null ? parameter : postgres.valueOf(parameter);
    }

    @Override
    public List<Object> parametersOf(JdbcSelect select) {
        return select.getParameterBinders().stream()
                .<Object>map(this::filterParameter)
                .toList();
    }

    private JdbcParameter filterParameter(JdbcParameterBinder binder) {
        return (statement, position) -> binder.bindParameterValue(
                statement, position, JdbcParameterBindings.NO_BINDINGS, new BaseExecutionContext(session));
    }
}
