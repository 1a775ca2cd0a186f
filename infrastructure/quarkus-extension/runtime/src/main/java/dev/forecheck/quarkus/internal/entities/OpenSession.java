package dev.forecheck.quarkus.internal.entities;

import io.smallrye.mutiny.Uni;
import java.sql.ResultSet;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.metamodel.mapping.JdbcMapping;
import org.hibernate.reactive.adaptor.impl.JdbcNull;
import org.hibernate.reactive.adaptor.impl.PreparedStatementAdaptor;
import org.hibernate.reactive.mutiny.Mutiny;
import org.hibernate.reactive.mutiny.impl.MutinySessionImpl;
import org.hibernate.reactive.mutiny.impl.MutinyStatelessSessionImpl;
import org.hibernate.reactive.pool.ReactiveConnection;
import org.hibernate.reactive.session.ReactiveSession;
import org.hibernate.sql.exec.internal.BaseExecutionContext;
import org.hibernate.sql.exec.spi.JdbcParameterBinder;
import org.hibernate.sql.exec.spi.JdbcParameterBindings;
import org.hibernate.sql.exec.spi.JdbcSelect;
import org.hibernate.type.descriptor.ValueBinder;
import org.jspecify.annotations.Nullable;

/**
 * What a rule needs of Hibernate Reactive: the connection, filters and entities of a session.
 *
 * @param stateless if there is one, it has the connection and loads the entities, and the session is an empty one
 */
record OpenSession(Mutiny.Session session, Mutiny.@Nullable StatelessSession stateless) {

    /** Works in the session that is open, or else in a short one of its own. */
    static <T> Uni<T> with(Mutiny.SessionFactory sessions, Function<OpenSession, Uni<T>> work) {
        Mutiny.StatelessSession stateless = sessions.getCurrentStatelessSession();
        if (stateless == null || !stateless.isOpen()) {
            return sessions.withSession(session -> work.apply(new OpenSession(session, null)));
        }
        // A stateless session does not give away what binding a value needs. This one never takes a connection.
        Mutiny.Session empty = sessions.createSession();
        return Uni.createFrom()
                .deferred(() -> work.apply(new OpenSession(empty, stateless)))
                .eventually(empty::close);
    }

    SessionImplementor hibernate() {
        return (SessionImplementor) reactive();
    }

    /** Flushes as Hibernate would before a query of its own on these tables. */
    Uni<Boolean> autoFlush(Set<String> tables) {
        return Uni.createFrom().completionStage(() -> reactive().reactiveAutoFlushIfRequired(tables));
    }

    Uni<ResultSet> select(String sql, Object[] parameters) {
        ReactiveConnection connection = stateless == null
                ? reactive().getReactiveConnection()
                : ((MutinyStatelessSessionImpl) stateless).getReactiveConnection();
        return Uni.createFrom().completionStage(() -> connection.selectJdbc(sql, parameters));
    }

    /** Loads the entities in the order of their ids, with null for one that does not exist. Nothing is flushed. */
    Uni<? extends List<?>> find(Class<?> entity, List<Object> ids) {
        if (ids.size() == 1) {
            Object id = ids.get(0);
            return (stateless == null ? session.find(entity, id) : stateless.get(entity, id))
                    .map(Collections::singletonList);
        }
        return stateless == null ? session.find(entity, ids.toArray()) : stateless.get(entity, ids.toArray());
    }

    /** Converts an attribute's value to what the driver would get in an insert. */
    @Nullable
    Object forDriver(@Nullable Object value, JdbcMapping mapping) {
        Object converted = value == null ? null : mapping.convertToRelationalValue(value);
        if (converted == null) {
            return null;
        }
        @SuppressWarnings("unchecked") // The mapping has just made this value.
        ValueBinder<Object> binder = mapping.getJdbcValueBinder();
        Object bound = PreparedStatementAdaptor.bind(statement -> binder.bind(statement, converted, 1, hibernate()))[0];
        return bound instanceof JdbcNull ? null : bound instanceof Enum<?> constant ? constant.name() : bound;
    }

    /** The values of the filter parameters in a select. */
    List<Object> parametersOf(JdbcSelect select) {
        return Arrays.asList(PreparedStatementAdaptor.bind(statement -> {
            int position = 1;
            for (JdbcParameterBinder binder : select.getParameterBinders()) {
                binder.bindParameterValue(
                        statement,
                        position++,
                        JdbcParameterBindings.NO_BINDINGS,
                        new BaseExecutionContext(hibernate()));
            }
        }));
    }

    private ReactiveSession reactive() {
        return ((MutinySessionImpl) session).unwrap(ReactiveSession.class);
    }
}
