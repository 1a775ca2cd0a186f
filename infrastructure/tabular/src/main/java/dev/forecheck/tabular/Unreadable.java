package dev.forecheck.tabular;

/** A file cannot be read at all, or not without guessing. The code {@code limit} means that it is too large. */
public final class Unreadable extends RuntimeException {
    private final transient Fault fault;

    Unreadable(Fault fault) {
        super(fault.toString(), null, false, false);
        this.fault = fault;
    }

    public Fault fault() {
        return fault;
    }
}
