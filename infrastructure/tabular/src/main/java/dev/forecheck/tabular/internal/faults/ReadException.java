package dev.forecheck.tabular.internal.faults;

import dev.forecheck.tabular.Fault;
import dev.forecheck.tabular.Limits;

/**
 * Aborts reading because of a fault in a file. The API rethrows this exception as the public {@code Unreadable}, whose
 * constructor the internal packages cannot reach.
 */
public final class ReadException extends RuntimeException {
    private final transient Fault fault;
    private final int part;

    public ReadException(Fault fault, int part) {
        super(fault.toString(), null, false, false);
        this.fault = fault;
        this.part = part;
    }

    /** Returns the error for a file that exceeds the size limit once it is unpacked. */
    public static ReadException tooLarge(Limits limits) {
        return FaultBuilder.of("limit.unpacked")
                .with("megabytes", limits.bytes() / 1_000_000)
                .toException();
    }

    public Fault fault() {
        return fault;
    }

    /** Returns the index of the file that has the fault's row. It is 0 unless the fault comes from comparing all files. */
    public int part() {
        return part;
    }
}
