package dev.forecheck.quarkus.internal.entities;

import dev.forecheck.quarkus.internal.sql.EntityRows;
import dev.forecheck.quarkus.internal.sql.JdbcCatalog;
import dev.forecheck.quarkus.internal.sql.SqlParameters;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.unchecked.Unchecked;
import io.smallrye.mutiny.unchecked.UncheckedFunction;
import java.sql.ResultSet;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.hibernate.engine.spi.SessionImplementor;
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
 * Gives a rule access to a session of Hibernate Reactive.
 *
 * @param stateless if present, this session has the connection and loads the entities, and {@code session} is an empty
 *     one
 */
record ReactiveSessionAccess(Mutiny.Session session, Mutiny.@Nullable StatelessSession stateless)
        implements SessionAccess {
    /** Runs the work in the reactive session that is open, or else in a short session of its own. */
    static <T> Uni<T> with(Mutiny.SessionFactory sessions, Function<SessionAccess, Uni<T>> work) {
        Mutiny.StatelessSession stateless = sessions.getCurrentStatelessSession();
        if (stateless == null || !stateless.isOpen()) {
            return sessions.withSession(session -> work.apply(new ReactiveSessionAccess(session, null)));
        }
        // A stateless session does not expose what binding a value needs, so an empty session is opened for that. It
        // never takes a connection.
        Mutiny.Session empty = sessions.createSession();
        return Uni.createFrom()
                .deferred(() -> work.apply(new ReactiveSessionAccess(empty, stateless)))
                .eventually(empty::close);
    }

    @Override
    public SessionImplementor hibernate() {
        return (SessionImplementor) reactive();
    }

    @Override
    public Uni<Boolean> autoFlush(Set<String> tables) {
        return Uni.createFrom().completionStage(() -> reactive().reactiveAutoFlushIfRequired(tables));
    }

    @Override
    public Optional<JdbcCatalog> catalog(EntityRows rows) {
        return Optional.empty();
    }

    @Override
    public <T> Uni<T> select(SqlParameters.BoundStatement statement, UncheckedFunction<ResultSet, T> reader) {
        ReactiveConnection connection = stateless == null
                ? reactive().getReactiveConnection()
                : ((MutinyStatelessSessionImpl) stateless).getReactiveConnection();
        return Uni.createFrom()
                .completionStage(() -> connection.selectJdbc(
                        statement.sql(), statement.values().toArray()))
                .map(Unchecked.function(reader));
    }

    @Override
    public Uni<? extends List<?>> find(Class<?> entity, List<Object> ids) {
        if (ids.size() == 1) {
            Object id = ids.get(0);
            return (stateless == null ? session.find(entity, id) : stateless.get(entity, id))
                    .map(Collections::singletonList);
        }
        return stateless == null ? session.find(entity, ids.toArray()) : stateless.get(entity, ids.toArray());
    }

    @Override
    public Uni<?> fetch(Object lazy) {
        return stateless == null ? session.fetch(lazy) : stateless.fetch(lazy);
    }

    @Override
    public @Nullable Object toDriverValue(Object converted, ValueBinder<Object> binder) {
        Object bound = PreparedStatementAdaptor.bind(statement -> binder.bind(statement, converted, 1, hibernate()))[0];
        return bound instanceof JdbcNull ? null : bound instanceof Enum<?> constant ? constant.name() : bound;
    }

    @Override
    public List<Object> parametersOf(JdbcSelect select) {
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
