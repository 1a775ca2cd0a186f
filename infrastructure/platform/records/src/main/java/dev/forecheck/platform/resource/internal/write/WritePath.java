package dev.forecheck.platform.resource.internal.write;

import dev.forecheck.platform.resource.RecordInput;
import dev.forecheck.platform.storage.StoredRecord;

/** The objects that write one resource's records. The routes, Commands, Panache and imports all use these. */
public record WritePath<E extends StoredRecord, I extends RecordInput>(
        InputBinder<E, I> binder,
        RecordValidator<E, I> validator,
        RecordStore<E> store,
        AdvisoryLocks<E> locks,
        Inserts<E> inserts,
        Updates<E> updates) {}
