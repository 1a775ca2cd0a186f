package dev.forecheck.platform.resource;

import java.util.List;
import java.util.Set;

/**
 * The state machine that says how the field {@code status} of a resource's records may change.
 *
 * @param initial the statuses that a new record may have, of which the first is the default
 * @param editable the statuses in which other fields may change
 * @param deletable the statuses in which the record may be deleted
 */
public record LifeCycle<S extends Enum<S>>(List<S> initial, Set<S> editable, Set<S> deletable, List<Step<S>> steps) {
    public static final String STATUS = "status";

    /**
     * A named transition between statuses, such as confirming an order. Each step gets a POST route of its own.
     *
     * @param commits whether the step takes on a business obligation, so that the record is validated as if it were new
     * @param fields the names of the fields that the step's request body may set
     */
    public record Step<S extends Enum<S>>(String name, Set<S> from, S to, boolean commits, List<String> fields) {
        public Step(String name, Set<S> from, S to, boolean commits) {
            this(name, from, to, commits, List.of());
        }
    }
}
