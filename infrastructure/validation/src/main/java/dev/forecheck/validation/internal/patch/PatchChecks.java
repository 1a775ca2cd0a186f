package dev.forecheck.validation.internal.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.loading.Batcher;
import dev.forecheck.validation.internal.model.EntityMapping;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Loads the entities that a patch names, and finds what in it could not be written to the stored entity. */
final class PatchChecks {
    private final Overlay overlay;
    private final EntityMapping entities;
    private final Batcher batcher;
    private final List<Violation> errors = new ArrayList<>();
    private final List<Reference> references = new ArrayList<>();

    private record Reference(Assignment assignment, Object key, List<Object> path) {}

    PatchChecks(Overlay overlay, Batcher batcher) {
        this.overlay = overlay;
        this.entities = overlay.models.entities();
        this.batcher = batcher;
    }

    /** The entities are loaded now because {@code applyTo} cannot wait for them. */
    Uni<List<Violation>> of(Object merged, JsonNode document, Object stored) {
        inObject(merged, document, List.of(), stored.getClass(), stored);
        return batcher.load(() -> references.forEach(
                        one -> one.assignment().referenced(batcher).want(one.key())))
                .map(loaded -> {
                    references.stream()
                            .filter(this::isUnknown)
                            .forEach(one -> errors.add(notFound(one.key(), one.path())));
                    return errors;
                });
    }

    /** The loaded entities that the patch names, by their types. */
    Map<Class<?>, List<Object>> referenced() {
        Map<Class<?>, List<Object>> byType = new HashMap<>();
        for (Reference one : references) {
            Object found = one.assignment().referenced(batcher).find(one.key());
            if (found != null) {
                byType.computeIfAbsent(one.assignment().target(), any -> new ArrayList<>())
                        .add(found);
            }
        }
        return byType;
    }

    static Violation notFound(Object key, List<Object> path) {
        return Violation.error("not_found").param("value", key.toString()).at(path.toArray());
    }

    /** An {@code @Exists} on the property reports this itself, in its own words. */
    private boolean isUnknown(Reference reference) {
        Assignment assignment = reference.assignment();
        return assignment.referenced(batcher).find(reference.key()) == null
                && assignment.from().rules().stream().allMatch(rule -> rule.unique() || rule.isWarning());
    }

    private void inObject(
            Object source, @Nullable JsonNode sent, List<Object> path, Class<?> type, @Nullable Object stored) {
        for (Assignment assignment : Assignment.of(source, sent, path, type, overlay)) {
            if (assignment.sent() instanceof NullNode
                    && assignment.into().type().isPrimitive()
                    && !entities.isVersion(type, assignment.into().name())) {
                errors.add(Violation.error("required").at(assignment.path().toArray()));
            } else if (assignment.isAssociation()) {
                inAssociation(assignment, stored == null ? null : assignment.currentIn(stored));
            }
        }
    }

    private void inAssociation(Assignment assignment, @Nullable Object current) {
        Map<Object, List<Object>> ids = new HashMap<>();
        List<?> values = assignment.values();
        for (int index = 0; index < values.size(); index++) {
            Object value = values.get(index);
            List<Object> path = assignment.pathOf(index);
            if (value == null) {
                errors.add(Violation.error("required").at(path.toArray()));
            } else if (!assignment.isChild(value)) {
                references.add(new Reference(
                        assignment, assignment.referenced(batcher).lookup().normalize(value), path));
            } else {
                inChild(assignment, value, path, current, ids);
            }
        }
    }

    /** @param ids those of the earlier children, with their places */
    private void inChild(
            Assignment assignment,
            Object value,
            List<Object> path,
            @Nullable Object current,
            Map<Object, List<Object>> ids) {
        // The children of a child may not be loaded, and nothing is known of them then.
        boolean isLoaded = current == null || entities.loaded(current) != null;
        Object known = isLoaded ? assignment.childFor(value, current) : null;
        Object id = assignment.idIn(value);
        String idName = entities.idName(assignment.target());
        List<Object> idPath = Assignment.below(path, idName);
        List<Object> earlier = id == null ? null : ids.putIfAbsent(id, idPath);
        if (id != null && earlier != null) {
            String first = Violation.error("duplicate").at(earlier.toArray()).pointer();
            errors.add(Violation.error("duplicate")
                    .variant("pointer")
                    .param("value", id)
                    .param("first", first)
                    .at(idPath.toArray()));
        } else if (id != null && known == null && isLoaded && entities.isGenerated(assignment.target(), idName)) {
            errors.add(notFound(id, idPath));
        }
        inObject(value, assignment.sentOfEach(), path, assignment.target(), known);
    }
}
