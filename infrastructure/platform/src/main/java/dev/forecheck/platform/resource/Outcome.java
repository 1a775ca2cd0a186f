package dev.forecheck.platform.resource;

import static java.util.Objects.requireNonNull;

import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Report;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What became of a {@link Change}. */
public final class Outcome<E extends StoredRecord> {
    final String user;
    final @Nullable E stored;
    final @Nullable E record;

    @Nullable
    String before;

    @Nullable
    String after;

    private final Report<?> report;

    public enum Kind {
        CREATED,
        UPDATED,
        UNCHANGED,
        REJECTED
    }

    Outcome(Report<?> report, Write write, @Nullable E stored, @Nullable E record) {
        this.user = write.caller().name();
        this.report = report;
        this.stored = stored;
        this.record = record;
    }

    public Report<?> report() {
        return report;
    }

    public Kind kind() {
        if (record == null) {
            return Kind.REJECTED;
        }
        return stored == null ? Kind.CREATED : Objects.equals(before, after) ? Kind.UNCHANGED : Kind.UPDATED;
    }

    /** Only after {@link Writer#store}, and unless rejected. */
    public E record() {
        return requireNonNull(record);
    }

    /** The record as the API shows it. Only after {@link Writer#store}, and unless rejected. */
    public String json() {
        return requireNonNull(after);
    }
}
