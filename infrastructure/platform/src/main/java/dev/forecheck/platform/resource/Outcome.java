package dev.forecheck.platform.resource;

import static java.util.Objects.requireNonNull;

import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Report;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What became of a {@link Change}. */
public final class Outcome<E extends StoredRecord> {
    final String user;

    @Nullable
    String before;

    @Nullable
    String after;

    private final Report<?> report;
    private final boolean creates;
    private final Supplier<E> build;
    private @Nullable E record;

    public enum Kind {
        CREATED,
        UPDATED,
        UNCHANGED,
        REJECTED
    }

    Outcome(Report<?> report, Write write, boolean creates, Supplier<E> build) {
        this.user = write.caller().name();
        this.report = report;
        this.creates = creates;
        this.build = build;
    }

    public Report<?> report() {
        return report;
    }

    public Kind kind() {
        if (!report.valid()) {
            return Kind.REJECTED;
        }
        return creates ? Kind.CREATED : Objects.equals(before, after) ? Kind.UNCHANGED : Kind.UPDATED;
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
        return requireNonNull(after);
    }
}
