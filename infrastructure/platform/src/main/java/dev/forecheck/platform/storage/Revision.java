package dev.forecheck.platform.storage;

import org.jspecify.annotations.Nullable;

/** One record's change, with its author and its API form before and after for the audit trail. */
public record Revision<E extends StoredRecord>(
        E record,
        String user,
        @Nullable String before,
        @Nullable String after) {}
