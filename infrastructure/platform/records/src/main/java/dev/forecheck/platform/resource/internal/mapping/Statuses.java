package dev.forecheck.platform.resource.internal.mapping;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.LifeCycle;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Violation;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads the status of records that have a {@link LifeCycle}, and works out what a step does to them. */
public final class Statuses {
    private Statuses() {}

    public static Field fieldOf(Resource<?, ?> resource) {
        return resource.fields().stream()
                .filter(field -> field.name().equals(LifeCycle.STATUS))
                .findFirst()
                .orElseThrow();
    }

    /** Tells whether the status in a record's JSON document is one of these, ignoring case. */
    public static boolean hasStatusIn(Collection<? extends Enum<?>> statuses, JsonNode document) {
        return statuses.stream()
                .anyMatch(status -> status.name()
                        .equalsIgnoreCase(document.path(LifeCycle.STATUS).asText()));
    }

    /**
     * Returns the life-cycle step that leads from the status of one document to that of the other. The result is empty
     * if the status is unchanged or no step allows the change.
     */
    public static Optional<LifeCycle.Step<?>> stepBetween(LifeCycle<?> cycle, JsonNode before, JsonNode after) {
        return cycle.steps().stream()
                .<LifeCycle.Step<?>>map(step -> step)
                .filter(step -> hasStatusIn(step.from(), before)
                        && !hasStatusIn(Set.of(step.to()), before)
                        && hasStatusIn(Set.of(step.to()), after))
                .findFirst();
    }

    /**
     * Returns the patch that a life-cycle step applies, which is its request body plus the new status. It throws a 422
     * if the body holds anything but the step's fields.
     */
    public static ObjectNode patchOf(LifeCycle.Step<?> step, JsonNode body) {
        ObjectNode given = Documents.requireOnly(step.fields(), body);
        // A life-cycle step that may start from its own target status would change nothing without values for its
        // fields, so such a step requires them.
        for (String field : step.from().contains(step.to()) ? step.fields() : List.<String>of()) {
            if (!given.hasNonNull(field)) {
                throw Problem.invalid(Violation.error("required").at(field));
            }
        }
        return given.deepCopy().put(LifeCycle.STATUS, step.to().name());
    }
}
