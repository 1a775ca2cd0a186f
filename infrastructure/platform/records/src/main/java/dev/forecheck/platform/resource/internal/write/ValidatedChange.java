package dev.forecheck.platform.resource.internal.write;

import dev.forecheck.platform.access.Caller;
import dev.forecheck.platform.resource.Change;
import dev.forecheck.platform.resource.Commands;
import dev.forecheck.platform.resource.Outcome;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.Write;
import dev.forecheck.platform.storage.Revision;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Report;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A {@link Change} after its validation: the report, and for a valid one the record that is to be stored. */
public final class ValidatedChange<E extends StoredRecord> {
    private final Resource<E, ?> resource;
    private final Report<?> report;
    private final Caller caller;
    private final @Nullable String before;
    private final Supplier<E> build;
    private @Nullable E record;
    private @Nullable String after;

    ValidatedChange(Resource<E, ?> resource, Report<?> report, Write write, @Nullable E stored, Supplier<E> build) {
        this.resource = resource;
        this.report = report;
        this.caller = write.caller();
        this.before = stored == null || !report.valid() ? null : resource.json(stored);
        this.build = build;
    }

    public Report<?> report() {
        return report;
    }

    public boolean isValid() {
        return report.valid();
    }

    public Outcome.Kind kind() {
        if (!isValid()) {
            return Outcome.Kind.REJECTED;
        }
        return before == null
                ? Outcome.Kind.CREATED
                : before.equals(json()) ? Outcome.Kind.UNCHANGED : Outcome.Kind.UPDATED;
    }

    /** Builds the record when it is first asked for, which spares a dry run that work. */
    public E record() {
        if (record == null) {
            record = build.get();
        }
        return record;
    }

    /** Returns the record as the API shows it. A record whose key is generated must have that key by now. */
    public String json() {
        if (after == null) {
            after = resource.json(record());
        }
        return after;
    }

    /** Throws a 409 if the record's status allows no edit, since that is no fault of the input. */
    public void requireEditable() {
        if (!isValid()) {
            Commands.refuse(report.errors().stream()
                    .filter(error ->
                            error.code().equals("immutable") && error.pointer().isEmpty())
                    .toList());
        }
    }

    /** Builds the record and the JSON of an update now, while the caller is on a worker thread. */
    E buildNow() {
        if (before != null) {
            json();
        }
        return record();
    }

    Revision<E> revision() {
        return new Revision<>(record(), caller, before, json());
    }
}
