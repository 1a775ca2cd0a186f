package dev.forecheck.quarkus.internal.entities;

import dev.forecheck.validation.internal.engine.Engine;
import dev.forecheck.validation.internal.loading.EntityLookups;
import dev.forecheck.validation.internal.loading.RowLookup;
import dev.forecheck.validation.internal.rules.EntityKey;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import jakarta.persistence.metamodel.EntityType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.hibernate.SessionCheckMode;
import org.hibernate.engine.spi.SessionImplementor;
import org.jspecify.annotations.Nullable;

/** Supplies the lookup for each rule on an entity, in the persistence unit that has the entity. */
@Singleton
public class EntityQueries implements EntityLookups {
    private final Instance<RunningPersistenceUnit.UnitProvider> providers;
    private final Map<EntityKey, EntityQuery> queries = new ConcurrentHashMap<>();
    private volatile @Nullable List<RunningPersistenceUnit> active;

    /** The persistence units are resolved lazily, because they start after the engine is created. */
    EntityQueries(Instance<RunningPersistenceUnit.UnitProvider> providers) {
        this.providers = providers;
    }

    @Override
    public RowLookup of(EntityKey key) {
        return queries.computeIfAbsent(key, any -> new EntityQuery((MappedEntityKey) key, unitsOf(key.entity())));
    }

    /**
     * Returns the reason why this key cannot be queried, or nothing if it can. The entity must be in exactly one
     * persistence unit, which may be both blocking and reactive.
     */
    @Override
    public Optional<String> whyUnsupported(EntityKey key) {
        List<RunningPersistenceUnit> units = unitsOf(key.entity());
        long blocking =
                units.stream().filter(RunningPersistenceUnit::isBlocking).count();
        long count = Math.max(blocking, units.size() - blocking);
        if (count != 1) {
            return Optional.of(key.entity().getSimpleName() + " is in " + count
                    + " active persistence units; put it in one, or name a lookup class");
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
        Runnable resume = UnflushedChanges.pauseFlushing(
                activeUnits().stream().filter(unit -> !unit.isBlocking()).toList(), validated);
        return lookups.get().eventually(resume);
    }

    /**
     * Returns instances of the loaded entities that the open session can refer to. Hibernate Reactive cannot load
     * anything here without waiting, so it keeps the detached entities, which serve as well as managed ones and, unlike
     * proxies, can be written as JSON. Only a cascade rejects detached entities, and gets proxies instead.
     */
    @Override
    public List<?> attach(Class<?> type, List<Object> loaded, boolean cascaded) {
        for (RunningPersistenceUnit unit : unitsOf(type)) {
            SessionImplementor session = unit.openSession().orElse(null);
            if (session != null && (unit.isBlocking() || cascaded)) {
                List<Object> ids = loaded.stream()
                        .map(unit.factory().getPersistenceUnitUtil()::getIdentifier)
                        .toList();
                return unit.isBlocking()
                        ? session.findMultiple(type, ids, SessionCheckMode.ENABLED)
                        : ids.stream().map(id -> session.getReference(type, id)).toList();
            }
        }
        return loaded;
    }

    /**
     * Fails the startup if a rule on an entity has an invalid {@code where} condition, even if no {@code @Validated}
     * method takes that entity.
     */
    void verifyConditions(@Observes StartupEvent start, Engine engine) {
        engine.verify(finder -> activeUnits().stream()
                .flatMap(unit -> unit.factory().getJpaMetamodel().getEntities().stream())
                .map(EntityType::getJavaType)
                .filter(type ->
                        PersistentAttribute.of(type).values().stream().anyMatch(PersistentAttribute::hasCondition))
                .forEach(finder::checkNestableModel));
    }

    private List<RunningPersistenceUnit> activeUnits() {
        List<RunningPersistenceUnit> known = active;
        if (known == null) {
            known = providers.stream()
                    .flatMap(provider -> provider.units().stream())
                    .toList();
            active = known;
        }
        return known;
    }

    private List<RunningPersistenceUnit> unitsOf(Class<?> entity) {
        return activeUnits().stream().filter(unit -> unit.hasEntity(entity)).toList();
    }
}
