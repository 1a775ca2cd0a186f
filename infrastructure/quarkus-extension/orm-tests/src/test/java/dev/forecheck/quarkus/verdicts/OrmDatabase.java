package dev.forecheck.quarkus.verdicts;

import dev.forecheck.validation.BlockingLookup;
import io.quarkus.hibernate.orm.PersistenceUnit;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.BlockingOperationControl;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.transaction.Status;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hibernate.Filter;
import org.hibernate.Session;
import org.hibernate.StatelessSession;
import org.hibernate.query.MutationQuery;
import org.hibernate.query.SelectionQuery;

/** Runs the shared tests on Hibernate ORM. */
@Singleton
public class OrmDatabase extends Database {
    @Inject
    @PersistenceUnit("verdicts")
    Session session;

    @Inject
    @PersistenceUnit("verdicts")
    StatelessSession stateless;

    @Singleton
    public static class Teams implements OpenSessionTest.TeamsByName, BlockingLookup<String, OpenSessionTest.Team> {
        @Inject
        @PersistenceUnit("verdicts")
        Session session;

        @Override
        public Map<String, OpenSessionTest.Team> loadBlocking(Set<String> names) {
            return select(names, new OrmStore(session)).await().indefinitely();
        }
    }

    private record OrmStore(Session session) implements Store {
        @Override
        public Uni<Void> persist(Object entity) {
            return done(() -> session.persist(entity));
        }

        @Override
        public Uni<Void> remove(Object entity) {
            return done(() -> session.remove(entity));
        }

        @Override
        public <T> Uni<T> find(Class<T> entity, Object id) {
            return Uni.createFrom().item(() -> session.find(entity, id));
        }

        @Override
        public <T> T getReference(Class<T> entity, Object id) {
            return session.getReference(entity, id);
        }

        @Override
        public <T> Uni<List<T>> list(String hql, Class<T> type, Object... parameters) {
            SelectionQuery<T> query = session.createSelectionQuery(hql, type);
            IntStream.range(0, parameters.length).forEach(n -> query.setParameter(n + 1, parameters[n]));
            return Uni.createFrom().item(query::getResultList);
        }

        @Override
        public Uni<Integer> update(String hql, Object... parameters) {
            MutationQuery query = session.createMutationQuery(hql);
            IntStream.range(0, parameters.length).forEach(n -> query.setParameter(n + 1, parameters[n]));
            return Uni.createFrom().item(query::executeUpdate);
        }

        @Override
        public Uni<Integer> execute(String sql) {
            return Uni.createFrom().item(session.createNativeMutationQuery(sql)::executeUpdate);
        }

        @Override
        public Filter enableFilter(String name) {
            return session.enableFilter(name);
        }

        @Override
        public Uni<Void> flush() {
            return done(session::flush);
        }

        @Override
        public void takeBack() {
            QuarkusTransaction.setRollbackOnly();
        }

        private static Uni<Void> done(Runnable step) {
            return Uni.createFrom().voidItem().invoke(step);
        }
    }

    @Override
    <T> Uni<T> inTransaction(Function<Store, Uni<T>> work) {
        return blocking(() -> work.apply(new OrmStore(session)));
    }

    @Override
    <T> Uni<T> afterStatelessInsert(Object entity, Supplier<Uni<T>> work) {
        return blocking(() -> {
            stateless.insert(entity);
            return work.get();
        });
    }

    @Override
    <T> T await(Supplier<Uni<T>> work) {
        return work.get().await().indefinitely();
    }

    private static <T> Uni<T> blocking(Supplier<Uni<T>> work) {
        Uni<T> committed = Uni.createFrom().item(() -> inJta(work));
        return BlockingOperationControl.isBlockingAllowed()
                ? committed
                : committed.runSubscriptionOn(Infrastructure.getDefaultWorkerPool());
    }

    /** QuarkusTransaction's runner would throw for work that has taken itself back. */
    private static <T> T inJta(Supplier<Uni<T>> work) {
        if (QuarkusTransaction.getStatus() != Status.STATUS_NO_TRANSACTION) {
            return work.get().await().indefinitely();
        }
        QuarkusTransaction.begin();
        try {
            return work.get().await().indefinitely();
        } catch (RuntimeException failure) {
            QuarkusTransaction.setRollbackOnly();
            throw failure;
        } finally {
            if (QuarkusTransaction.isRollbackOnly()) {
                QuarkusTransaction.rollback();
            } else {
                QuarkusTransaction.commit();
            }
        }
    }
}
