package dev.forecheck.tabular;

/** A file cannot be read at all, or not without guessing. The code {@code limit} means that it is too large. */
public final class Unreadable extends RuntimeException {
    private final transient Fault fault;
    private final int part;

    Unreadable(Fault fault, int part) {
        super(fault.toString(), null, false, false);
        this.fault = fault;
        this.part = part;
    }

    /** From {@link Reading#settle}: the file that has the fault's row, counted from 0 in the order of adding. */
    public int part() {
        return part;
    }

    public Fault fault() {
        return fault;
    }
}
