package dev.forecheck.quarkus.internal.entities;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.engine.spi.SessionImplementor;

/** A running persistence unit, of Hibernate ORM or Hibernate Reactive. */
interface RunningPersistenceUnit {

    /** A bean that lists the active units of one of the two. */
    interface UnitProvider {
        List<RunningPersistenceUnit> units();
    }

    SessionFactoryImplementor factory();

    /** Whether this is Hibernate ORM, which must not be called on an event loop. */
    boolean isBlocking();

    /** Works in the caller's session if it has one, and else in a short one of its own. */
    <T> Uni<T> inSession(Function<SessionAccess, Uni<T>> work);

    /** The session that the caller has open, if it has one. */
    Optional<SessionImplementor> openSession();

    default boolean hasEntity(Class<?> entity) {
        return factory().getJpaMetamodel().findEntityType(entity) != null;
    }
}
