package dev.forecheck.validation;

import java.util.Optional;

/**
 * Where a validator reports on one input. A path is made of Java property names and list indexes, relative to that
 * input; the report shows JSON names.
 */
public interface Violations extends Facts, Loaded {

    /** Ignored if the value at the path has already failed a local rule. */
    void add(Violation violation, Object... path);

    /** Like {@link #add}, but counts as a failed local rule, so that later rules say no more about the value. */
    default void fail(Violation error, Object... path) {
        add(error, path);
    }

    /** Whether the value at the path failed binding or a local rule. */
    boolean failed(Object... path);

    /** The stored record of this type that the object replaces, or else one that an enclosing object replaces. */
    <S> Optional<S> stored(Class<S> type);

    /** Runs if the top-level input ends without errors, before the next is judged: the place to add to a total. */
    void whenAccepted(Runnable action);
}
