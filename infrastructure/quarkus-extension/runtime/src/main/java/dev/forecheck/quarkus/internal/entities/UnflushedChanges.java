package dev.forecheck.quarkus.internal.entities;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hibernate.FlushMode;
import org.hibernate.Hibernate;
import org.hibernate.bytecode.enhance.spi.LazyPropertyInitializer;
import org.hibernate.collection.spi.PersistentCollection;
import org.hibernate.engine.spi.CascadeStyle;
import org.hibernate.engine.spi.CascadingActions;
import org.hibernate.engine.spi.EntityEntry;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.engine.spi.Status;
import org.hibernate.type.CollectionType;
import org.hibernate.type.Type;
import org.jspecify.annotations.Nullable;

/** Tells what a session would write at its next flush, without flushing it or running a query. */
record UnflushedChanges(SessionImplementor session) {

    /**
     * Keeps the open sessions from flushing, if a flush would write one of the validated entities. Running the returned
     * action restores their flush modes.
     */
    static Runnable pauseFlushing(List<RunningPersistenceUnit> units, List<Object> validated) {
        IdentityHashMap<SessionImplementor, FlushMode> paused = new IdentityHashMap<>();
        for (RunningPersistenceUnit unit : validated.isEmpty() ? List.<RunningPersistenceUnit>of() : units) {
            unit.openSession()
                    .filter(session -> new UnflushedChanges(session).includeAny(validated))
                    .ifPresent(session -> {
                        paused.put(session, session.getHibernateFlushMode());
                        session.setHibernateFlushMode(FlushMode.MANUAL);
                    });
        }
        return () -> paused.forEach(SessionImplementor::setHibernateFlushMode);
    }

    /** Returns the session's entities of this type that are new or changed. */
    List<Object> entitiesOf(Class<?> type) {
        return managed()
                .filter(entry -> type.isInstance(entry.getKey()) && isUnflushed(entry.getKey(), entry.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /**
     * Returns whether a flush would write one of these entities, because it is changed, new, or reached by a cascade.
     */
    private boolean includeAny(List<Object> entities) {
        Set<Object> unmanaged = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Object given : entities) {
            Object entity = Hibernate.isInitialized(given) ? Hibernate.unproxy(given) : given;
            EntityEntry entry = session.getPersistenceContextInternal().getEntry(entity);
            if (entry == null) {
                unmanaged.add(entity);
            } else if (isUnflushed(entity, entry)) {
                return true;
            }
        }
        return !unmanaged.isEmpty()
                && managed().anyMatch(entry -> cascadesToAny(entry.getKey(), entry.getValue(), unmanaged));
    }

    private Stream<Map.Entry<Object, EntityEntry>> managed() {
        return Arrays.stream(session.getPersistenceContextInternal().reentrantSafeEntityEntries())
                .filter(entry -> entry.getValue().getStatus() == Status.MANAGED);
    }

    /**
     * Returns whether an entity is new or differs from its loaded state. Hibernate's own dirty check is not used,
     * because it may run a query to learn whether an association's target is transient.
     */
    private static boolean isUnflushed(Object entity, EntityEntry entry) {
        Object[] loaded = entry.getLoadedState();
        if (!entry.isExistsInDatabase() || loaded == null) {
            return !entry.isExistsInDatabase();
        }
        Object[] current = entry.getPersister().getValues(entity);
        Type[] types = entry.getPersister().getPropertyTypes();
        for (int index = 0; index < types.length; index++) {
            if (differs(types[index], loaded[index], current[index])) {
                return true;
            }
        }
        return false;
    }

    private static boolean differs(Type type, @Nullable Object loaded, @Nullable Object current) {
        if (loaded == current) {
            return current instanceof PersistentCollection<?> collection && collection.isDirty();
        }
        return type.isAssociationType()
                || loaded == LazyPropertyInitializer.UNFETCHED_PROPERTY
                || current == LazyPropertyInitializer.UNFETCHED_PROPERTY
                || !type.isEqual(loaded, current);
    }

    private static boolean cascadesToAny(Object entity, EntityEntry entry, Set<Object> targets) {
        if (!entry.getPersister().hasCascades() || !Hibernate.isInitialized(entity)) {
            return false;
        }
        Object[] values = entry.getPersister().getValues(entity);
        CascadeStyle[] cascades = entry.getPersister().getPropertyCascadeStyles();
        for (int index = 0; index < values.length; index++) {
            if (cascades[index].doCascade(CascadingActions.PERSIST_ON_FLUSH)) {
                Iterator<?> elements =
                        elementsOf(values[index], entry.getPersister().getPropertyTypes()[index]);
                while (elements.hasNext()) {
                    if (targets.contains(elements.next())) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /**
     * Returns the entities that a property's value holds. For a collection that is not loaded, these are the additions
     * that it has queued.
     */
    private static Iterator<?> elementsOf(@Nullable Object value, Type type) {
        if (value instanceof PersistentCollection<?> lazy && !lazy.wasInitialized()) {
            return lazy.queuedAdditionIterator();
        }
        return type instanceof CollectionType collection
                        && value != null
                        && value != LazyPropertyInitializer.UNFETCHED_PROPERTY
                ? collection.getElementsIterator(value)
                : Collections.singleton(value).iterator();
    }
}
