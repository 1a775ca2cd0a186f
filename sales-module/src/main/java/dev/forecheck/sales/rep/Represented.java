package dev.forecheck.sales.rep;

import org.jspecify.annotations.Nullable;

/** An input that may name a sales rep. */
public interface Represented {

    @Nullable
    String salesRep();

    /** False once nothing is left for its rep to do. */
    default boolean open() {
        return true;
    }
}
