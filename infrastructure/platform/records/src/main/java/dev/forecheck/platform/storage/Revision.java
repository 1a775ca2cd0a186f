package dev.forecheck.platform.storage;

import dev.forecheck.platform.access.Caller;
import org.jspecify.annotations.Nullable;

/**
 * One record's change, with what the audit trail needs to know about it. Only the platform needs this type.
 *
 * @param before the record's JSON before the change, or null for an insert
 * @param after the record's JSON after the change, or null for a delete
 * @param issuer the issuer of the user's token, or null if the user had no token
 * @param subject the subject of the user's token, or null if the user had no token
 */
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
