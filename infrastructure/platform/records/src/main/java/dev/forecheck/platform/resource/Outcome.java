package dev.forecheck.platform.resource;

import dev.forecheck.platform.resource.internal.write.ValidatedChange;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Report;

/** What became of a {@link Change}. */
public final class Outcome<E extends StoredRecord> {
    final ValidatedChange<E> change;

    public enum Kind {
        CREATED,
        UPDATED,
        UNCHANGED,
        REJECTED
    }

    Outcome(ValidatedChange<E> change) {
        this.change = change;
    }

    public Report<?> report() {
        return change.report();
    }

    public Kind kind() {
        return change.kind();
    }

    /** Returns the record of a valid change. A generated key is there only after {@link Writer#store}. */
    public E record() {
        return change.record();
    }

    /** Returns the record of a valid change as the API shows it. Call it only after {@link Writer#store}. */
    public String json() {
        return change.json();
    }
}
