package dev.forecheck.platform.resource.internal.write;

import dev.forecheck.platform.resource.RecordInput;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.internal.idempotency.IdempotencyStores;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.ValidationEngine;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Builds and caches the {@link WritePath} of each resource. */
@Singleton
public class WritePaths {
    private final ValidationEngine engine;
    private final WriteHooks hooks;
    private final IdempotencyStores idempotencyStores;
    private final Map<Resource<?, ?>, WritePath<?, ?>> paths = new ConcurrentHashMap<>();

    WritePaths(ValidationEngine engine, WriteHooks hooks, IdempotencyStores idempotencyStores) {
        this.engine = engine;
        this.hooks = hooks;
        this.idempotencyStores = idempotencyStores;
    }

    @SuppressWarnings("unchecked") // The cast is safe, because each WritePath is cached under its own resource.
    public <E extends StoredRecord, I extends RecordInput> WritePath<E, I> of(Resource<E, I> resource) {
        return (WritePath<E, I>) paths.computeIfAbsent(resource, this::build);
    }

    private <E extends StoredRecord, I extends RecordInput> WritePath<E, I> build(Resource<E, I> resource) {
        InputBinder<E, I> binder = new InputBinder<>(resource, engine, hooks);
        RecordValidator<E, I> validator = new RecordValidator<>(resource, engine, binder);
        RecordStore<E> store = new RecordStore<>(resource, hooks);
        AdvisoryLocks<E> locks = new AdvisoryLocks<>(resource, hooks.lock(resource));
        return new WritePath<>(
                binder,
                validator,
                store,
                locks,
                new Inserts<>(resource, validator, store, locks, idempotencyStores.of(resource.context())),
                new Updates<>(resource, validator, store, locks, hooks, false));
    }
}
