package dev.forecheck.platform.resource;

import java.util.List;
import java.util.Set;

/**
 * How the field {@code status} of a resource may change.
 *
 * @param initial the statuses of a new record, the default first
 * @param editable the statuses in which other fields may change
 * @param deletable the statuses in which the record may be deleted
 */
public record LifeCycle<S extends Enum<S>>(List<S> initial, Set<S> editable, Set<S> deletable, List<Step<S>> steps) {
    public static final String STATUS = "status";

    /**
     * @param commits whether the step takes on an obligation, so that the record is judged as if it were new
     * @param fields those that the step's body may set
     */
    public record Step<S extends Enum<S>>(String name, Set<S> from, S to, boolean commits, List<String> fields) {
        public Step(String name, Set<S> from, S to, boolean commits) {
            this(name, from, to, commits, List.of());
        }
    }
}
