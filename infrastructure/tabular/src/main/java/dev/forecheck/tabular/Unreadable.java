package dev.forecheck.tabular;

/**
 * Signals that a file cannot be read at all, or not without guessing. A fault with the code {@code limit} means that
 * the file is too large.
 */
public final class Unreadable extends RuntimeException {
    private final transient Fault fault;
    private final int part;

    Unreadable(Fault fault, int part) {
        super(fault.toString(), null, false, false);
        this.fault = fault;
        this.part = part;
    }

    /**
     * Returns the index of the file that has the fault's row, counted from 0 in the order in which the files were
     * added. The index is meaningful only if {@link Reading#settle} threw this exception.
     */
    public int part() {
        return part;
    }

    public Fault fault() {
        return fault;
    }
}
