package dev.forecheck.quarkus.verdicts;

import io.quarkus.hibernate.orm.PersistenceUnit;
import io.quarkus.vertx.VertxContextSupport;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hibernate.Filter;
import org.hibernate.reactive.mutiny.Mutiny;

/** Runs the shared tests on Hibernate Reactive. */
@Singleton
public class ReactiveDatabase extends Database {
    @Inject
    @PersistenceUnit("verdicts")
    Mutiny.SessionFactory sessions;

    @Singleton
    public static class Teams implements OpenSessionTest.TeamsByName {
        @Inject
        Database database;

        @Override
        public Uni<Map<String, OpenSessionTest.Team>> load(Set<String> names) {
            return database.inTransaction(session -> select(names, session));
        }
    }

    private record ReactiveStore(Mutiny.Session session) implements Store {
        @Override
        public Uni<Void> persist(Object entity) {
            return session.persist(entity);
        }

        @Override
        public Uni<Void> remove(Object entity) {
            return session.remove(entity);
        }

        @Override
        public <T> Uni<T> find(Class<T> entity, Object id) {
            return session.find(entity, id);
        }

        @Override
        public <T> T getReference(Class<T> entity, Object id) {
            return session.getReference(entity, id);
        }

        @Override
        public <T> Uni<List<T>> list(String hql, Class<T> type, Object... parameters) {
            Mutiny.SelectionQuery<T> query = session.createSelectionQuery(hql, type);
            IntStream.range(0, parameters.length).forEach(n -> query.setParameter(n + 1, parameters[n]));
            return query.getResultList();
        }

        @Override
        public Uni<Integer> update(String hql, Object... parameters) {
            Mutiny.MutationQuery query = session.createMutationQuery(hql);
            IntStream.range(0, parameters.length).forEach(n -> query.setParameter(n + 1, parameters[n]));
            return query.executeUpdate();
        }

        @Override
        public Uni<Integer> execute(String sql) {
            return session.createNativeQuery(sql).executeUpdate();
        }

        @Override
        public Filter enableFilter(String name) {
            return session.enableFilter(name);
        }

        @Override
        public Uni<Void> flush() {
            return session.flush();
        }

        @Override
        public void takeBack() {
            session.currentTransaction().markForRollback();
            session.clear();
        }
    }

    @Override
    <T> Uni<T> inTransaction(Function<Store, Uni<T>> work) {
        return sessions.withTransaction(session -> work.apply(new ReactiveStore(session)));
    }

    @Override
    <T> Uni<T> afterStatelessInsert(Object entity, Supplier<Uni<T>> work) {
        return sessions.withStatelessTransaction(
                session -> session.insert(entity).chain(work::get));
    }

    @Override
    <T> T await(Supplier<Uni<T>> work) {
        try {
            return VertxContextSupport.subscribeAndAwait(work);
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable checked) {
            throw new IllegalStateException(checked);
        }
    }
}
