package dev.forecheck.platform.storage;

import dev.forecheck.platform.access.Caller;
import org.jspecify.annotations.Nullable;

/** One record's change, with its author and its API form before and after for the audit trail. */
public record Revision<E extends StoredRecord>(
        E record,
        String user,
        @Nullable String before,
        @Nullable String after,
        @Nullable String issuer,
        @Nullable String subject) {
    public Revision(E record, String user, @Nullable String before, @Nullable String after) {
        this(record, user, before, after, null, null);
    }

    public Revision(E record, Caller by, @Nullable String before, @Nullable String after) {
        this(record, by.name(), before, after, by.issuer(), by.subject());
    }
}
