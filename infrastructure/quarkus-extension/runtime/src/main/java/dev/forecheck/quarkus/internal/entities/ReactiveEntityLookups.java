package dev.forecheck.quarkus.internal.entities;

import dev.forecheck.validation.internal.engine.Engine;
import dev.forecheck.validation.internal.loading.EntityLookups;
import dev.forecheck.validation.internal.loading.RowLookup;
import dev.forecheck.validation.internal.model.EntityKey;
import io.quarkus.arc.InjectableInstance;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Any;
import jakarta.inject.Singleton;
import jakarta.persistence.metamodel.EntityType;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.hibernate.FlushMode;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;

/** Looks each entity up in its own persistence unit. */
@Singleton
public class ReactiveEntityLookups implements EntityLookups {
    private final InjectableInstance<Mutiny.SessionFactory> units;
    private final SafeContext context;
    private final Map<EntityKey, EntityQuery> queries = new ConcurrentHashMap<>();
    private volatile @Nullable List<Mutiny.SessionFactory> active;

    ReactiveEntityLookups(@Any InjectableInstance<Mutiny.SessionFactory> units, SafeContext context) {
        this.units = units;
        this.context = context;
    }

    @Override
    public RowLookup of(EntityKey key) {
        return queries.computeIfAbsent(
                key, any -> new EntityQuery((EntityColumns) key, unitsOf(key).get(0), context));
    }

    @Override
    public Optional<String> objection(EntityKey key) {
        int count = unitsOf(key).size();
        if (count != 1) {
            return Optional.of(key.entity().getSimpleName() + " is in " + count
                    + " active reactive persistence units; put it in one, or name a lookup class");
        }
        try {
            of(key);
            return Optional.empty();
        } catch (RuntimeException untranslatable) {
            return Optional.of("it cannot be made into a query: " + untranslatable.getMessage());
        }
    }

    @Override
    public Uni<Void> withoutFlushing(List<Object> validated, Supplier<Uni<Void>> lookups) {
        if (!SafeContext.isCurrent()) {
            return lookups.get();
        }
        IdentityHashMap<SessionImplementor, FlushMode> paused = new IdentityHashMap<>();
        for (Mutiny.SessionFactory unit : activeUnits()) {
            Mutiny.Session open = unit.getCurrentSession();
            SessionImplementor session =
                    open == null || !open.isOpen() ? null : new OpenSession(open, null).hibernate();
            if (session != null && new UnflushedChanges(session).includeAny(validated)) {
                paused.put(session, session.getHibernateFlushMode());
                session.setHibernateFlushMode(FlushMode.MANUAL);
            }
        }
        return lookups.get().eventually(() -> paused.forEach(SessionImplementor::setHibernateFlushMode));
    }

    /** Lets a wrong condition on an entity stop the start, also if no {@code @Validated} method takes that entity. */
    void verifyConditions(@Observes StartupEvent start, Engine engine) {
        engine.verify(mistakes -> activeUnits().stream()
                .flatMap(unit -> unit.getMetamodel().getEntities().stream())
                .map(EntityType::getJavaType)
                .filter(type -> Attribute.of(type).values().stream().anyMatch(Attribute::hasCondition))
                .forEach(mistakes::inFragment));
    }

    private List<Mutiny.SessionFactory> activeUnits() {
        List<Mutiny.SessionFactory> known = active;
        if (known == null) {
            known = units.listActive();
            active = known;
        }
        return known;
    }

    private List<Mutiny.SessionFactory> unitsOf(EntityKey key) {
        return activeUnits().stream()
                .filter(unit ->
                        unit.getMetamodel().getEntities().stream().anyMatch(type -> type.getJavaType() == key.entity()))
                .toList();
    }
}
