package dev.forecheck.quarkus.verdicts;

import io.quarkus.hibernate.orm.PersistenceUnit;
import io.quarkus.vertx.VertxContextSupport;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hibernate.reactive.mutiny.Mutiny;

/** The persistence unit of these tests. */
@Singleton
public class Database {
    @Inject
    @PersistenceUnit("verdicts")
    Mutiny.SessionFactory sessions;

    /** Commits the work, and waits for it. */
    <T> T run(Function<Mutiny.Session, Uni<T>> work) {
        return await(() -> sessions.withTransaction(work));
    }

    <T> T await(Supplier<Uni<T>> work) {
        try {
            return VertxContextSupport.subscribeAndAwait(work);
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable checked) {
            throw new IllegalStateException(checked);
        }
    }

    void execute(String sql) {
        run(session -> session.createNativeQuery(sql).executeUpdate());
    }

    <T> List<T> list(String hql, Class<T> type) {
        return run(session -> session.createSelectionQuery(hql, type).getResultList());
    }

    <T> T stored(T entity) {
        return run(session -> session.persist(entity).replaceWith(entity));
    }
}
