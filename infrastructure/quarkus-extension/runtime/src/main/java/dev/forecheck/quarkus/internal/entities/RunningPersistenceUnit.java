package dev.forecheck.quarkus.internal.entities;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.engine.spi.SessionImplementor;

/** A running persistence unit of Hibernate ORM or Hibernate Reactive. */
interface RunningPersistenceUnit {

    /** A bean that lists the active persistence units of either Hibernate ORM or Hibernate Reactive. */
    interface UnitProvider {
        List<RunningPersistenceUnit> units();
    }

    SessionFactoryImplementor factory();

    /** Returns whether this unit belongs to Hibernate ORM, which must not be called on an event loop. */
    boolean isBlocking();

    /** Runs the work in the caller's session if it has one, and otherwise in a short session of its own. */
    <T> Uni<T> inSession(Function<SessionAccess, Uni<T>> work);

    /** Returns the session that the caller has open in this persistence unit, if there is one. */
    Optional<SessionImplementor> openSession();

    default boolean hasEntity(Class<?> entity) {
        return factory().getJpaMetamodel().findEntityType(entity) != null;
    }
}
