package dev.forecheck.quarkus.internal.entities;

import dev.forecheck.validation.BlockingLookup;
import dev.forecheck.validation.internal.loading.BlockingScope;
import io.quarkus.arc.InjectableInstance;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.BlockingOperationControl;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Any;
import jakarta.inject.Singleton;
import jakarta.transaction.Status;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.hibernate.Session;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.engine.spi.SessionImplementor;

/** Provides the persistence units of Hibernate ORM, and runs blocking lookups in them. */
@Singleton
public class OrmUnits implements RunningPersistenceUnit.UnitProvider, BlockingScope {
    private final List<RunningPersistenceUnit> units;

    /**
     * One persistence unit of Hibernate ORM.
     *
     * @param current the injected bean that delegates to the session of the thread's transaction
     */
    private record OrmUnit(Session current) implements RunningPersistenceUnit {
        @Override
        public SessionFactoryImplementor factory() {
            return current.getSessionFactory().unwrap(SessionFactoryImplementor.class);
        }

        @Override
        public boolean isBlocking() {
            return true;
        }

        /**
         * Runs the work in the transaction's session, or else in a new one. The request-scoped session is not used,
         * because the endpoint would later read its entities as they were before the write.
         */
        @Override
        public <T> Uni<T> inSession(Function<SessionAccess, Uni<T>> work) {
            Optional<SessionImplementor> open = openSession();
            if (open.isPresent()) {
                return work.apply(new OrmSessionAccess(open.get()));
            }
            try (SessionImplementor own = factory().openSession()) {
                return Uni.createFrom()
                        .item(work.apply(new OrmSessionAccess(own)).await().indefinitely());
            }
        }

        @Override
        public Optional<SessionImplementor> openSession() {
            return BlockingOperationControl.isBlockingAllowed() && inTransaction()
                    ? Optional.of(current.unwrap(SessionImplementor.class))
                    : Optional.empty();
        }
    }

    OrmUnits(@Any InjectableInstance<Session> sessions) {
        this.units = sessions.listActive().stream()
                .<RunningPersistenceUnit>map(OrmUnit::new)
                .toList();
    }

    @Override
    public List<RunningPersistenceUnit> units() {
        return units;
    }

    /**
     * Calls a blocking lookup without flushing the validated entities. An application's lookup always gets a
     * transaction, so that it has a session and returns its connection to the pool.
     */
    @Override
    public <K, V> Map<K, V> load(BlockingLookup<K, V> lookup, Set<K> keys, List<Object> validated) {
        if (!inTransaction()) {
            return lookup instanceof EntityQuery.BlockingQuery
                    ? lookup.loadBlocking(keys)
                    : QuarkusTransaction.requiringNew().call(() -> lookup.loadBlocking(keys));
        }
        Runnable resume = UnflushedChanges.pauseFlushing(units, validated);
        try {
            return lookup.loadBlocking(keys);
        } finally {
            resume.run();
        }
    }

    private static boolean inTransaction() {
        return QuarkusTransaction.getStatus() != Status.STATUS_NO_TRANSACTION;
    }
}
