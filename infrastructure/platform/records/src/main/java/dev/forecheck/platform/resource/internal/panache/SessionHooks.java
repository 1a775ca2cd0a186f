package dev.forecheck.platform.resource.internal.panache;

import dev.forecheck.platform.database.BoundedContext;
import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.database.internal.client.FirstWrite;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.platform.storage.Table;
import dev.forecheck.validation.Keys;
import io.quarkus.arc.ClientProxy;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.hibernate.LockMode;
import org.hibernate.engine.spi.EntityEntry;
import org.hibernate.engine.spi.PersistenceContext;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.event.service.spi.EventListenerRegistry;
import org.hibernate.event.spi.AutoFlushEvent;
import org.hibernate.event.spi.DeleteEvent;
import org.hibernate.event.spi.EventType;
import org.hibernate.event.spi.FlushEvent;
import org.hibernate.event.spi.LoadEvent;
import org.hibernate.event.spi.PersistContext;
import org.hibernate.event.spi.PersistEvent;
import org.hibernate.reactive.common.spi.Implementor;
import org.hibernate.reactive.event.impl.DefaultReactiveAutoFlushEventListener;
import org.hibernate.reactive.event.impl.DefaultReactiveDeleteEventListener;
import org.hibernate.reactive.event.impl.DefaultReactiveFlushEventListener;
import org.hibernate.reactive.event.impl.DefaultReactiveLoadEventListener;
import org.hibernate.reactive.event.impl.DefaultReactivePersistEventListener;
import org.hibernate.reactive.session.ReactiveSession;

/**
 * Installs Hibernate event listeners that hand the records which a session would write to {@link PanacheWrites}.
 * Entities that belong to no resource are still written by Hibernate itself.
 */
@Singleton
class SessionHooks {
    private final PanacheWrites writes;

    SessionHooks(PanacheWrites writes) {
        this.writes = writes;
    }

    void install(@Observes @Priority(0) StartupEvent start, Contexts contexts) {
        for (BoundedContext context : contexts.all()) {
            EventListenerRegistry events = ((Implementor) ClientProxy.unwrap(context.sessions()))
                    .getServiceRegistry()
                    .requireService(EventListenerRegistry.class);
            events.setListeners(EventType.LOAD, new LoadListener(context));
            events.setListeners(EventType.PERSIST, new PersistListener());
            events.setListeners(EventType.DELETE, new DeleteListener());
            events.setListeners(EventType.FLUSH, new FlushListener());
            events.setListeners(EventType.AUTO_FLUSH, new AutoFlushListener());
            // This listener vetoes Hibernate's own insert of a record, which the flush has already stored. A stateless
            // session has no flush, so its inserts go ahead.
            events.appendListeners(
                    EventType.PRE_INSERT,
                    insert -> writes.isResourceEntity(insert.getEntity())
                            && insert.getSession() instanceof ReactiveSession);
        }
    }

    /**
     * Normalizes the case and Unicode form of the key given to {@code findById}, so that it finds a record in any
     * spelling. This listener also notes the records that are read and locked in one statement, because a write need
     * not read those again.
     */
    private static final class LoadListener extends DefaultReactiveLoadEventListener {
        private final BoundedContext context;

        LoadListener(BoundedContext context) {
            this.context = context;
        }

        @Override
        public CompletionStage<Void> reactiveOnLoad(LoadEvent event, LoadType type) {
            if (!(event.getEntityId() instanceof String key)
                    || !StoredRecord.class.isAssignableFrom(getPersister(event).getMappedClass())) {
                return super.reactiveOnLoad(event, type);
            }
            event.setEntityId(Keys.storable(key) ? Keys.fold(key) : "");
            SessionImplementor session = event.getSession();
            boolean readsWithLock = event.getLockOptions().getLockMode() == LockMode.PESSIMISTIC_WRITE;
            PersistenceContext held = session.getPersistenceContextInternal();
            if (readsWithLock
                    && held.getEntity(session.generateEntityKey(event.getEntityId(), getPersister(event)))
                            instanceof StoredRecord record) {
                return lock(record, held.getEntry(record)).thenCompose(any -> super.reactiveOnLoad(event, type));
            }
            return super.reactiveOnLoad(event, type).thenRun(() -> {
                FirstWrite firstWrite = FirstWrite.current(context.name());
                if (readsWithLock && firstWrite != null && event.getResult() != null) {
                    firstWrite.loadedWithLock(event.getResult());
                }
            });
        }

        /**
         * Locks a record that the session already holds, without refreshing it. Hibernate Reactive's own statement for
         * this fails, because it takes the name of the id's field for that of its column.
         */
        private CompletionStage<?> lock(StoredRecord record, EntityEntry entry) {
            return Table.of(record.getClass())
                    .loadLocked(context.work(), List.of(record.key()))
                    .invoke(() -> entry.setLockMode(LockMode.PESSIMISTIC_WRITE))
                    .subscribeAsCompletionStage();
        }
    }

    /** Gives a record its id before Hibernate persists it. */
    private final class PersistListener extends DefaultReactivePersistEventListener {
        @Override
        public CompletionStage<Void> reactiveOnPersist(PersistEvent event, PersistContext done) {
            return writes.assignId(event.getObject())
                    .subscribeAsCompletionStage()
                    .thenCompose(any -> super.reactiveOnPersist(event, done));
        }
    }

    /**
     * Flushes the session and then deletes a record through the resource's write path, in place of Hibernate's delete.
     */
    private final class DeleteListener extends DefaultReactiveDeleteEventListener {
        @Override
        public CompletionStage<Void> reactiveOnDelete(DeleteEvent event) {
            return !writes.isResourceEntity(event.getObject())
                    ? super.reactiveOnDelete(event)
                    : ((ReactiveSession) event.getSession())
                            .reactiveFlush()
                            .thenCompose(any -> writes.delete((StoredRecord) event.getObject())
                                    .subscribeAsCompletionStage());
        }
    }

    /** Stores the session's records through their write paths before Hibernate's own flush. */
    private final class FlushListener extends DefaultReactiveFlushEventListener {
        @Override
        public CompletionStage<Void> reactiveOnFlush(FlushEvent event) {
            return writes.flush(event.getSession())
                    .subscribeAsCompletionStage()
                    .thenCompose(any -> super.reactiveOnFlush(event));
        }
    }

    /** Stores the session's records through their write paths before the automatic flush that precedes a query. */
    private final class AutoFlushListener extends DefaultReactiveAutoFlushEventListener {
        @Override
        public CompletionStage<Void> reactiveOnAutoFlush(AutoFlushEvent event) {
            return writes.flush(event.getSession())
                    .subscribeAsCompletionStage()
                    .thenCompose(any -> super.reactiveOnAutoFlush(event));
        }
    }
}
