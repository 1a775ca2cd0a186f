package dev.forecheck.platform.resource;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.access.Caller;
import dev.forecheck.platform.storage.Revision;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Report;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What became of a {@link Change}. */
public final class Outcome<E extends StoredRecord> {
    private final Resource<E, ?> resource;
    private final Report<?> report;
    private final Caller caller;
    private final @Nullable String before;
    private final Supplier<E> build;
    private @Nullable E record;
    private @Nullable String after;

    public enum Kind {
        CREATED,
        UPDATED,
        UNCHANGED,
        REJECTED
    }

    Outcome(Resource<E, ?> resource, Report<?> report, Write write, @Nullable E stored, Supplier<E> build) {
        this.resource = resource;
        this.report = report;
        this.caller = write.caller();
        this.before = stored == null || !report.valid() ? null : resource.json(stored);
        this.build = build;
    }

    public Report<?> report() {
        return report;
    }

    public Kind kind() {
        if (!report.valid()) {
            return Kind.REJECTED;
        }
        return before == null ? Kind.CREATED : before.equals(json()) ? Kind.UNCHANGED : Kind.UPDATED;
    }

    /** Built when first asked for, which the dry run of a POST never does. A generated key is there after {@link Writer#store}. */
    public E record() {
        if (record == null) {
            record = build.get();
        }
        return record;
    }

    /** The record as the API shows it. Only after {@link Writer#store}, and unless rejected. */
    public String json() {
        if (after == null) {
            after = resource.json(record());
        }
        return after;
    }

    /** Does now what {@link #kind} would do later. A new record's JSON has to wait for its key. */
    void prepare() {
        if (before != null) {
            json();
        }
    }

    Revision<E> revision() {
        return new Revision<>(record(), caller, before, json());
    }

    ObjectNode document() {
        return resource.document(record());
    }
}
