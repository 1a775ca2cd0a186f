package dev.forecheck.platform.resource;

import dev.forecheck.platform.resource.internal.write.ValidatedChange;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Report;

/** The result of validating a {@link Change}: its report and, if the change is valid, the resulting record. */
public final class Outcome<E extends StoredRecord> {
    final ValidatedChange<E> change;

    /** The effect that a change has on the stored data. A change is {@code REJECTED} if it has validation errors. */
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

    /**
     * Returns the record of a valid change. If its key is generated, the record has that key only after
     * {@link Writer#store}.
     */
    public E record() {
        return change.record();
    }

    /** Returns the record of a valid change as the API shows it. Call it only after {@link Writer#store}. */
    public String json() {
        return change.json();
    }
}
