package dev.forecheck.sales.rep;

import org.jspecify.annotations.Nullable;

/** An input implements this interface if it can name a sales rep, so that {@link ActiveRepRule} validates it. */
public interface Represented {

    @Nullable
    String salesRep();

    /**
     * Returns whether the record still needs work from its rep. An order that is shipped, paid or cancelled does not.
     */
    default boolean open() {
        return true;
    }
}
