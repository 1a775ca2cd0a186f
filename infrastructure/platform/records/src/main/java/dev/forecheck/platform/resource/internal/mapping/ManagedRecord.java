package dev.forecheck.platform.resource.internal.mapping;

import dev.forecheck.platform.database.BoundedContext;
import dev.forecheck.platform.storage.Attribute;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Keys;
import jakarta.persistence.Id;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hibernate.collection.spi.PersistentCollection;
import org.hibernate.collection.spi.PersistentList;
import org.hibernate.engine.spi.CollectionKey;
import org.hibernate.engine.spi.EntityEntry;
import org.hibernate.engine.spi.PersistenceContext;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.engine.spi.Status;
import org.hibernate.persister.collection.CollectionPersister;
import org.hibernate.reactive.mutiny.impl.MutinySessionImpl;
import org.hibernate.reactive.session.ReactiveSession;
import org.jspecify.annotations.Nullable;

/**
 * A record that a Hibernate session manages. The platform writes such records with its own SQL, so this class finds out
 * what has changed in one, and afterwards tells Hibernate that it is stored.
 */
public record ManagedRecord(SessionImplementor session, StoredRecord entity, EntityEntry entry) {

    /**
     * Returns the session's new records followed by its changed ones, each group in the order in which they entered the
     * session.
     */
    public static List<ManagedRecord> dirtyRecords(SessionImplementor session) {
        return Stream.of(session.getPersistenceContextInternal().reentrantSafeEntityEntries())
                .filter(mapping -> mapping.getKey() instanceof StoredRecord
                        && mapping.getValue().getStatus() == Status.MANAGED)
                .map(mapping -> new ManagedRecord(session, (StoredRecord) mapping.getKey(), mapping.getValue()))
                .filter(record -> record.isNew() || !record.changedAttributes().isEmpty())
                .sorted(Comparator.comparing(record -> !record.isNew()))
                .toList();
    }

    /**
     * Returns the instance that the current request's Hibernate session holds for this record's key, if it holds one.
     */
    public static Optional<ManagedRecord> of(BoundedContext context, StoredRecord record) {
        if (!(context.sessions().getCurrentSession() instanceof MutinySessionImpl current)) {
            return Optional.empty();
        }
        SessionImplementor session = (SessionImplementor) current.unwrap(ReactiveSession.class);
        PersistenceContext persistenceContext = session.getPersistenceContextInternal();
        return Optional.ofNullable(persistenceContext.getEntity(
                        session.generateEntityKey(Keys.fold(record.key()), session.getEntityPersister(null, record))))
                .map(entity -> new ManagedRecord(session, (StoredRecord) entity, persistenceContext.getEntry(entity)));
    }

    /**
     * Copies a record that was just stored into the session's instance of it, if any, so that Panache sees the new
     * state.
     */
    public static void refresh(BoundedContext context, StoredRecord stored) {
        of(context, stored).ifPresent(managed -> managed.markStoredAs(stored));
    }

    public void evict() {
        session.evict(entity);
    }

    public boolean isNew() {
        return !entry.isExistsInDatabase();
    }

    public List<Attribute> changedAttributes() {
        return Attribute.of(entity.getClass()).stream()
                .filter(attribute -> attribute.shown() && isChanged(attribute))
                .toList();
    }

    /**
     * Returns a copy of the record as Hibernate loaded it, before the application changed it. This works only for a
     * record that has no lines.
     */
    public StoredRecord asLoaded() {
        StoredRecord loaded = Entities.copy(entity);
        Attribute.of(entity.getClass()).stream()
                .filter(attribute -> !attribute.has(Id.class))
                .forEach(attribute -> attribute.set(loaded, entry.getLoadedValue(attribute.name())));
        return loaded;
    }

    /**
     * Copies this state into the managed entity and marks the entity as clean, so that Hibernate's flush finds nothing
     * to write.
     */
    public void markStoredAs(StoredRecord stored) {
        for (Attribute attribute : Attribute.of(entity.getClass())) {
            Object value = attribute.get(attribute.writable() ? stored : entity);
            attribute.set(
                    entity, attribute.lineType().isEmpty() ? value : registerCleanLines(attribute, (List<?>) value));
        }
        Object[] state = entry.getPersister().getValues(entity);
        entry.postInsert(state);
        entry.postUpdate(entity, state, null);
    }

    private boolean isChanged(Attribute attribute) {
        Object value = attribute.get(entity);
        Object loaded = entry.getLoadedValue(attribute.name());
        return value instanceof PersistentCollection<?> lines && lines == loaded
                ? lines.wasInitialized() && !lines.equalsSnapshot(linesPersister(attribute))
                : !Objects.equals(value, loaded);
    }

    /**
     * Replaces the session's collection of the record's lines with one that Hibernate regards as loaded and unchanged.
     */
    private PersistentCollection<?> registerCleanLines(Attribute attribute, @Nullable List<?> lines) {
        PersistenceContext persistenceContext = session.getPersistenceContextInternal();
        CollectionPersister persister = linesPersister(attribute);
        CollectionKey key = new CollectionKey(persister, entry.getId());
        Optional.ofNullable(persistenceContext.getCollection(key)).ifPresent(persistenceContext::removeCollectionEntry);
        persistenceContext.removeCollectionByKey(key);
        PersistentCollection<?> fresh =
                new PersistentList<>(session, new ArrayList<Object>(lines == null ? List.of() : lines));
        fresh.setOwner(entity);
        persistenceContext.addInitializedCollection(persister, fresh, entry.getId());
        return fresh;
    }

    private CollectionPersister linesPersister(Attribute attribute) {
        return session.getFactory()
                .getMappingMetamodel()
                .getCollectionDescriptor(entry.getEntityName() + "." + attribute.name());
    }
}
