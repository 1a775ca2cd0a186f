package dev.forecheck.platform.resource.internal.write;

import dev.forecheck.platform.resource.RecordInput;
import dev.forecheck.platform.storage.StoredRecord;

/**
 * The objects that validate and store one resource's records. The REST routes, {@code Commands}, Panache writes and
 * imports all go through them.
 */
public record WritePath<E extends StoredRecord, I extends RecordInput>(
        InputBinder<E, I> binder,
        RecordValidator<E, I> validator,
        RecordStore<E> store,
        AdvisoryLocks<E> locks,
        Inserts<E> inserts,
        Updates<E> updates) {}
