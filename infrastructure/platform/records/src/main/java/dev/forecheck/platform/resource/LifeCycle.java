package dev.forecheck.platform.resource;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Violation;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

        /** The change that the step makes. Throws a 422 if the body holds anything but its fields. */
        ObjectNode patch(JsonNode body) {
            if (!(body instanceof ObjectNode given)) {
                throw Problem.invalid(Violation.error("type").variant("object"));
            }
            List<Violation> errors = given.propertyStream()
                    .map(Map.Entry::getKey)
                    .filter(field -> !fields.contains(field))
                    .map(field -> Violation.error("unknown_field")
                            .param("name", field)
                            .suggesting(Keys.nearest(field, fields))
                            .at(field))
                    .limit(100)
                    .toList();
            if (!errors.isEmpty()) {
                throw Problem.invalid(errors, List.of());
            }
            // Without its fields, a step that keeps the status would do nothing.
            for (String field : from.contains(to) ? fields : List.<String>of()) {
                if (!given.hasNonNull(field)) {
                    throw Problem.invalid(Violation.error("required").at(field));
                }
            }
            return given.deepCopy().put(STATUS, to.name());
        }
    }

    /** The step that leads from the status of one document to that of the other. */
    Optional<Step<S>> between(JsonNode before, JsonNode after) {
        return steps.stream()
                .filter(step -> among(step.from(), before)
                        && !among(Set.of(step.to()), before)
                        && among(Set.of(step.to()), after))
                .findFirst();
    }

    static boolean among(Collection<? extends Enum<?>> statuses, JsonNode document) {
        return statuses.stream()
                .anyMatch(status ->
                        status.name().equalsIgnoreCase(document.path(STATUS).asText()));
    }
}
