package dev.forecheck.quarkus.internal.entities;

import io.quarkus.arc.InjectableInstance;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Any;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.reactive.mutiny.Mutiny;

/** Provides the persistence units of Hibernate Reactive. */
@Singleton
public class ReactiveUnits implements RunningPersistenceUnit.UnitProvider {
    private final List<RunningPersistenceUnit> units;

    private record ReactiveUnit(Mutiny.SessionFactory sessions, SafeContext context) implements RunningPersistenceUnit {
        @Override
        public SessionFactoryImplementor factory() {
            return (SessionFactoryImplementor) sessions.getCache().getSessionFactory();
        }

        @Override
        public boolean isBlocking() {
            return false;
        }

        @Override
        public <T> Uni<T> inSession(Function<SessionAccess, Uni<T>> work) {
            return context.run(() -> ReactiveSessionAccess.with(sessions, work));
        }

        @Override
        public Optional<SessionImplementor> openSession() {
            return Optional.ofNullable(SafeContext.isCurrent() ? sessions.getCurrentSession() : null)
                    .filter(Mutiny.Session::isOpen)
                    .map(open -> new ReactiveSessionAccess(open, null).hibernate());
        }
    }

    ReactiveUnits(@Any InjectableInstance<Mutiny.SessionFactory> factories, SafeContext context) {
        this.units = factories.listActive().stream()
                .<RunningPersistenceUnit>map(sessions -> new ReactiveUnit(sessions, context))
                .toList();
    }

    @Override
    public List<RunningPersistenceUnit> units() {
        return units;
    }
}
