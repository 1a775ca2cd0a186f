package dev.forecheck.validation.internal.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.loading.LookupBatcher;
import dev.forecheck.validation.internal.model.EntityMapping;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Loads the entities that a patch refers to, and finds the values in it that could not be written to the stored entity.
 */
final class PatchChecks {
    private final PatchMerger merger;
    private final EntityMapping entities;
    private final LookupBatcher batcher;
    private final List<Violation> errors = new ArrayList<>();
    private final List<EntityReference> references = new ArrayList<>();

    private record EntityReference(PropertyAssignment assignment, Object key, List<Object> path) {}

    PatchChecks(PatchMerger merger, LookupBatcher batcher) {
        this.merger = merger;
        this.entities = merger.models.entities();
        this.batcher = batcher;
    }

    /**
     * Returns the errors that would keep the patch from being applied. It also loads the referenced entities now,
     * because {@code Patch.applyTo} cannot wait for a query.
     */
    Uni<List<Violation>> check(Object merged, JsonNode document, Object stored) {
        checkObject(merged, document, List.of(), stored.getClass(), stored);
        return batcher.load(() -> references.forEach(
                        one -> one.assignment().referencedEntities(batcher).request(one.key())))
                .map(loaded -> {
                    references.stream()
                            .filter(this::isUnknown)
                            .forEach(one -> errors.add(notFound(one.key(), one.path())));
                    return errors;
                });
    }

    /** Returns the loaded entities that the patch refers to, grouped by their type. */
    Map<Class<?>, List<Object>> referencedByType() {
        Map<Class<?>, List<Object>> byType = new HashMap<>();
        for (EntityReference one : references) {
            Object found = one.assignment().referencedEntities(batcher).find(one.key());
            if (found != null) {
                byType.computeIfAbsent(one.assignment().targetType(), any -> new ArrayList<>())
                        .add(found);
            }
        }
        return byType;
    }

    static Violation notFound(Object key, List<Object> path) {
        return Violation.error("not_found").param("value", key.toString()).at(path.toArray());
    }

    /**
     * Returns whether a referenced entity is missing and must be reported here. An {@code @Exists} on the property
     * reports it instead, with its own message.
     */
    private boolean isUnknown(EntityReference reference) {
        PropertyAssignment assignment = reference.assignment();
        return assignment.referencedEntities(batcher).find(reference.key()) == null
                && assignment.sourceProperty().rules().stream().allMatch(rule -> rule.unique() || rule.isWarning());
    }

    private void checkObject(
            Object source, @Nullable JsonNode sent, List<Object> path, Class<?> type, @Nullable Object stored) {
        for (PropertyAssignment assignment : PropertyAssignment.of(source, sent, path, type, merger)) {
            if (assignment.sent() instanceof NullNode
                    && assignment.targetProperty().type().isPrimitive()
                    && !entities.isVersion(type, assignment.targetProperty().name())) {
                errors.add(Violation.error("required").at(assignment.path().toArray()));
            } else if (assignment.isAssociation()) {
                checkAssociation(assignment, stored == null ? null : assignment.currentValueIn(stored));
            }
        }
    }

    private void checkAssociation(PropertyAssignment assignment, @Nullable Object current) {
        Map<Object, List<Object>> ids = new HashMap<>();
        StoredChildren children = new StoredChildren(assignment, current);
        List<?> values = assignment.values();
        for (int index = 0; index < values.size(); index++) {
            Object value = values.get(index);
            List<Object> path = assignment.pathOf(index);
            if (value == null) {
                errors.add(Violation.error("required").at(path.toArray()));
            } else if (!assignment.isChild(value)) {
                references.add(new EntityReference(
                        assignment,
                        assignment.referencedEntities(batcher).lookup().normalize(value),
                        path));
            } else {
                checkChild(assignment, value, path, children, ids);
            }
        }
    }

    /**
     * Checks one child of a patched association for a duplicate or unknown id, and then checks its properties.
     *
     * @param ids the ids of the earlier children, with their paths
     */
    private void checkChild(
            PropertyAssignment assignment,
            Object value,
            List<Object> path,
            StoredChildren children,
            Map<Object, List<Object>> ids) {
        // In a nested association, the stored child entities may not be loaded. The id that the patch sends for a child
        // cannot be checked against them in that case.
        boolean isLoaded = children.isLoaded();
        Object known = isLoaded ? children.updatedBy(value) : null;
        Object id = assignment.idIn(value);
        String idName = entities.idName(assignment.targetType());
        List<Object> idPath = PatchMerger.childPath(path, idName);
        List<Object> earlier = id == null ? null : ids.putIfAbsent(id, idPath);
        if (id != null && earlier != null) {
            String first = Violation.error("duplicate").at(earlier.toArray()).pointer();
            errors.add(Violation.error("duplicate")
                    .variant("pointer")
                    .param("value", id)
                    .param("first", first)
                    .at(idPath.toArray()));
        } else if (id != null && known == null && isLoaded && entities.isGenerated(assignment.targetType(), idName)) {
            errors.add(notFound(id, idPath));
        }
        checkObject(value, assignment.sentForElement(), path, assignment.targetType(), known);
    }
}
