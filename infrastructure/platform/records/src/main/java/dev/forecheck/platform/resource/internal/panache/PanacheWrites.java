package dev.forecheck.platform.resource.internal.panache;

import static java.util.Objects.requireNonNull;

import dev.forecheck.platform.database.internal.client.FirstWrite;
import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Change;
import dev.forecheck.platform.resource.LifeCycle;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.Write;
import dev.forecheck.platform.resource.internal.mapping.Entities;
import dev.forecheck.platform.resource.internal.mapping.ManagedRecord;
import dev.forecheck.platform.resource.internal.mapping.Statuses;
import dev.forecheck.platform.resource.internal.write.Preconditions;
import dev.forecheck.platform.resource.internal.write.Updates;
import dev.forecheck.platform.resource.internal.write.WritePaths;
import dev.forecheck.platform.storage.Attribute;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Violation;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hibernate.engine.spi.PersistenceContext;
import org.hibernate.engine.spi.SessionImplementor;
import org.jspecify.annotations.Nullable;

/**
 * Stores the records that Panache has persisted, changed or deleted through the same write path as the REST routes,
 * with its rules, locks and audit entries. Only the changed fields are applied, as in a PATCH, so a stale entity does
 * not overwrite what others have written to its other fields.
 */
@Singleton
class PanacheWrites {
    private final Catalog catalog;
    private final WritePaths paths;
    private final EndpointRequest request;

    /**
     * A snapshot of one new or changed entity, taken at the start of a flush.
     *
     * @param values a copy of the entity with the values that the application has set
     * @param locked the stored record if its row is already locked and need not be read again, and otherwise null
     */
    private record Edit(
            ManagedRecord managed,
            boolean isNew,
            List<Attribute> changes,
            StoredRecord values,
            @Nullable StoredRecord locked) {}

    PanacheWrites(Catalog catalog, WritePaths paths, EndpointRequest request) {
        this.catalog = catalog;
        this.paths = paths;
        this.request = request;
    }

    boolean isResourceEntity(Object entity) {
        return catalog.find(entity.getClass()).isPresent();
    }

    /**
     * Sets the id of a record that is being persisted. The id is derived from the key, so the key is generated first if
     * the record has none and its resource has a key sequence.
     */
    Uni<Void> assignId(Object entity) {
        if (!(entity instanceof StoredRecord record) || !isResourceEntity(entity)) {
            return Uni.createFrom().voidItem();
        }
        Resource<StoredRecord, ?> resource = Entities.resourceOf(record, catalog);
        return paths.of(resource).store().generateKeys(Stream.of(record)).invoke(() -> {
            if (resource.keyField().attribute().get(record) == null) {
                throw Problem.invalid(
                        Violation.error("required").at(resource.keyField().name()));
            }
            resource.table().derive(record);
        });
    }

    Uni<Void> delete(StoredRecord record) {
        return paths.of(Entities.resourceOf(record, catalog))
                .updates()
                .delete(record.key(), request.options(record))
                .replaceWithVoid();
    }

    /**
     * Validates and stores the session's new and changed records. Consecutive records of one resource are stored as one
     * batch. Batches keep their order, because a later record may refer to an earlier one.
     */
    Uni<Void> flush(SessionImplementor session) {
        PersistenceContext persistenceContext = session.getPersistenceContextInternal();
        List<Edit> edits = persistenceContext.isFlushing()
                ? List.of()
                : ManagedRecord.dirtyRecords(session).stream()
                        .filter(managed -> isResourceEntity(managed.entity()))
                        .map(this::captureEdit)
                        .toList();
        Uni<Void> all = Uni.createFrom().voidItem();
        for (int start = 0, end = 1; end <= edits.size(); end++) {
            if (end == edits.size() || !canBatch(edits.get(start), edits.get(end))) {
                List<Edit> batch = edits.subList(start, end);
                all = all.chain(() -> store(Entities.resourceOf(batch.get(0).values(), catalog), batch));
                start = end;
            }
        }
        return edits.isEmpty()
                ? all
                : all.onSubscription()
                        .invoke(() -> persistenceContext.setFlushing(true))
                        .eventually(() -> {
                            persistenceContext.setFlushing(false);
                            String context = Entities.resourceOf(edits.get(0).values(), catalog)
                                    .context()
                                    .name();
                            Optional.ofNullable(FirstWrite.current(context))
                                    .ifPresent(FirstWrite::forgetLoadedEntities);
                        });
    }

    /**
     * Takes a snapshot of an entity's changes and marks the entity as clean, so that Hibernate does not write it too.
     */
    private Edit captureEdit(ManagedRecord managed) {
        Edit edit = new Edit(
                managed,
                managed.isNew(),
                managed.isNew() ? List.of() : managed.changedAttributes(),
                Entities.copy(managed.entity()),
                isLockedAndCurrent(managed) ? managed.asLoaded() : null);
        managed.markStoredAs(edit.values());
        return edit;
    }

    /**
     * Tells whether an entity was loaded with a row lock and is still current, so that it need not be read again. A
     * record with lines or with an advisory lock is always read again, since its row lock covers neither.
     */
    private boolean isLockedAndCurrent(ManagedRecord managed) {
        Resource<StoredRecord, ?> resource = Entities.resourceOf(managed.entity(), catalog);
        FirstWrite firstWrite = FirstWrite.current(resource.context().name());
        return firstWrite != null
                && firstWrite.isUnchangedSinceLoad(managed.entity())
                && resource.linesField().isEmpty()
                && !paths.of(resource).locks().areNeeded();
    }

    /**
     * Tells whether the changes to two Panache entities can be stored in one batch. A change of status is always stored
     * alone, because it is a life-cycle step, and a step would apply to every record of its batch.
     */
    private static boolean canBatch(Edit first, Edit next) {
        return first.values().getClass() == next.values().getClass()
                && first.isNew() == next.isNew()
                && !changesStatus(first)
                && !changesStatus(next);
    }

    private static boolean changesStatus(Edit edit) {
        return edit.changes().stream().anyMatch(attribute -> attribute.name().equals(LifeCycle.STATUS));
    }

    private Uni<Void> store(Resource<StoredRecord, ?> resource, List<Edit> edits) {
        if (!resource.context().inTransaction()) {
            throw new IllegalStateException(
                    "A write needs @WithTransaction(\"" + resource.context().name() + "\")");
        }
        StoredRecord locked = edits.size() == 1 ? edits.get(0).locked() : null;
        // Whether the locked entity is still current is checked again, because an earlier batch of this flush may have
        // written since the entity's changes were collected.
        if (locked == null || !isLockedAndCurrent(edits.get(0).managed())) {
            return lockAndStore(resource, edits);
        }
        return requireNonNull(FirstWrite.current(resource.context().name()))
                .run(() -> store(resource, edits, List.of(locked)), () -> lockAndStore(resource, edits));
    }

    private Uni<Void> lockAndStore(Resource<StoredRecord, ?> resource, List<Edit> edits) {
        List<String> keys = edits.stream()
                .map(edit -> (String) edit.managed().entry().getId())
                .toList();
        return resource.context()
                .retrying(() -> paths.of(resource)
                        .locks()
                        .inExclusiveTransaction(work -> edits.get(0).isNew()
                                ? store(resource, edits, Collections.nCopies(keys.size(), null))
                                : resource.table()
                                        .loadLocked(work, keys)
                                        .chain(found -> store(
                                                resource,
                                                edits,
                                                keys.stream()
                                                        .map(key -> Optional.ofNullable(found.get(key))
                                                                .orElseThrow(() -> new Problem(404, "not-found")))
                                                        .toList()))));
    }

    private Uni<Void> store(
            Resource<StoredRecord, ?> resource, List<Edit> edits, List<? extends @Nullable StoredRecord> stored) {
        List<StoredRecord> newStates = IntStream.range(0, edits.size())
                .mapToObj(i -> merged(resource, edits.get(i), stored.get(i)))
                .toList();
        List<Change<StoredRecord>> changes = IntStream.range(0, edits.size())
                .mapToObj(
                        i -> new Change<StoredRecord>(resource.document(newStates.get(i)), stored.get(i), i, List.of()))
                .toList();
        Write write = resource.lifeCycle()
                .flatMap(cycle -> Optional.ofNullable(stored.get(0))
                        .flatMap(old -> Statuses.stepBetween(
                                cycle, resource.document(old), changes.get(0).document())))
                .map(step -> Updates.forStep(step, request.write()))
                .orElseGet(request::write);
        return paths.of(resource)
                .validator()
                .validate(changes, write, null, newStates::get)
                .invoke(results -> results.forEach(result -> {
                    result.requireEditable();
                    result.report().orThrow();
                }))
                .call(results -> paths.of(resource).store().store(results, write))
                .invoke(results -> IntStream.range(0, edits.size()).forEach(i -> {
                    request.afterWrite(newStates.get(i), results.get(i).report().warnings());
                    resource.table().derive(results.get(i).record());
                    edits.get(i).managed().markStoredAs(results.get(i).record());
                }))
                .replaceWithVoid();
    }

    /**
     * Checks the request's preconditions, and returns a copy of the stored record with the edit's changed fields
     * applied.
     */
    private StoredRecord merged(Resource<StoredRecord, ?> resource, Edit edit, @Nullable StoredRecord stored) {
        if (stored == null) {
            return edit.values();
        }
        Preconditions.require(request.options(stored), resource, stored);
        StoredRecord merged = Entities.copy(stored);
        edit.changes().forEach(attribute -> attribute.set(merged, attribute.get(edit.values())));
        return merged;
    }
}
