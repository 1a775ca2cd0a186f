package dev.forecheck.validation.internal.patch;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.util.ClassUtil;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.internal.binding.JsonMembers;
import dev.forecheck.validation.internal.loading.LoadedKeys;
import dev.forecheck.validation.internal.loading.LookupBatcher;
import dev.forecheck.validation.internal.model.EntityMapping;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the properties that a patch has sent to an entity. */
final class EntityUpdate {
    private final PatchMerger merger;

    private final EntityMapping entities;
    private final Object merged;
    private final JsonNode document;
    private final LookupBatcher batcher;
    private final PatchChecks checks;

    EntityUpdate(PatchMerger merger, Object merged, JsonNode document, LookupBatcher batcher, PatchChecks checks) {
        this.checks = checks;
        this.merger = merger;
        this.entities = merger.models.entities();
        this.merged = merged;
        this.document = document;
        this.batcher = batcher;
    }

    Object merged() {
        return merged;
    }

    boolean isSent(String name) {
        JsonMembers members = merger.membersOf(merged.getClass());
        return document.has(name)
                || (members != null
                        && Stream.of(name, name + "Id").anyMatch(one -> members.nameIn(document, one) != null));
    }

    void applyTo(Object entity) {
        // The referenced entities are attached up front, so that Hibernate ORM needs one query for each type and not
        // one for each child.
        checks.referencedByType().forEach((type, named) -> batcher.attach(type, named, false));
        apply(
                merged,
                document,
                List.of(),
                requireNonNull(entities.unproxyIfLoaded(entity), "The entity is a reference that is not loaded"));
    }

    private void apply(Object source, @Nullable JsonNode sent, List<Object> path, Object target) {
        Class<?> type = target.getClass();
        boolean isStored = entities.isEntity(type) && entities.idOf(target) != null;
        List<PropertyAssignment> all = new ArrayList<>();
        for (PropertyAssignment one : PropertyAssignment.of(source, sent, path, type, merger)) {
            if (entities.isVersion(type, one.targetProperty().name())) {
                rejectIfStale(one, isStored ? one.currentValueIn(target) : null);
            } else if (!isStored || !entities.isId(type, one.targetProperty().name())) {
                all.add(one);
            }
        }
        // All values are computed before any is set, so that a rejected patch leaves the entity's own properties
        // unchanged.

        List<@Nullable Object> values =
                all.stream().<@Nullable Object>map(one -> valueFor(one, target)).toList();
        for (int n = 0; n < all.size(); n++) {
            FieldWriter.setProperty(
                    target,
                    all.get(n).targetProperty().name(),
                    values.get(n),
                    !source.getClass().isInstance(target));
        }
    }

    /**
     * Throws a 409 if the patch has another version than the stored entity, since Hibernate ignores a version that is
     * set on a managed entity. A primitive version that the client may not have sent is not compared.
     */
    private void rejectIfStale(PropertyAssignment version, @Nullable Object stored) {
        Object given = version.value();
        boolean isSent = version.sent() != null
                ? !version.sent().isNull()
                : !version.sourceProperty().type().isPrimitive();
        if (isSent
                && given != null
                && stored != null
                && !stored.equals(merger.convert(given, version.targetProperty().type(), List.of()))) {
            throw new Problem(409, "stale-version");
        }
    }

    private @Nullable Object valueFor(PropertyAssignment assignment, Object owner) {
        Object current = assignment.currentValueIn(owner);
        JavaType type = assignment.targetProperty().type();
        if (!assignment.isToMany() && !entities.isEntity(type.getRawClass())) {
            Object value =
                    assignment.value() == null && type.isMapLikeType() ? new LinkedHashMap<>() : assignment.value();
            return value == null
                    ? null
                    : merger.convert(value, type, Stream.ofNullable(current).toList());
        }
        List<Object> elements = elements(assignment, owner, current);
        if (!assignment.isToMany()) {
            return elements.isEmpty() ? null : elements.get(0);
        }
        if (current instanceof Collection<?>
                && entities.owns(owner.getClass(), assignment.targetProperty().name())) {
            // The existing collection is refilled, because Hibernate removes orphans only from its own instance.
            @SuppressWarnings("unchecked")
            Collection<Object> children = (Collection<Object>) current;
            children.clear();
            children.addAll(elements);
            return children;
        }
        return type.isTypeOrSubTypeOf(SortedSet.class)
                ? new TreeSet<>(elements)
                : type.isTypeOrSubTypeOf(Set.class) ? new LinkedHashSet<>(elements) : new ArrayList<>(elements);
    }

    private List<Object> elements(PropertyAssignment assignment, Object owner, @Nullable Object current) {
        Class<?> target = assignment.targetProperty().innermostType();
        List<Object> values =
                assignment.values().stream().<Object>flatMap(Stream::ofNullable).toList();
        if (!entities.isEntity(target)) {
            return values.stream()
                    .flatMap(value -> Stream.ofNullable(merger.convert(
                            value, assignment.targetProperty().type().getContentType(), List.of())))
                    .toList();
        }
        List<Object> stored = values.stream()
                .filter(value -> !assignment.isChild(value))
                .map(value -> referencedEntity(assignment, value))
                .toList();
        Iterator<?> references = batcher.attach(
                        target,
                        stored,
                        entities.cascadesTo(
                                assignment.owner(), assignment.targetProperty().name()))
                .iterator();
        StoredChildren children = new StoredChildren(assignment, current);
        return values.stream()
                .map(value -> assignment.isChild(value)
                        ? updateOrCreateChild(assignment, value, owner, children)
                        : references.next())
                .toList();
    }

    /** Updates the owner's stored child that has this value's id, or creates a new child if there is none. */
    private Object updateOrCreateChild(
            PropertyAssignment assignment, Object value, Object owner, StoredChildren children) {
        Object known = children.updatedBy(value);
        Class<?> created = assignment.targetType().isInstance(value) ? value.getClass() : assignment.targetType();
        Object child = known != null ? known : ClassUtil.createInstance(created, true);
        apply(value, known == null ? null : assignment.sentForElement(), assignment.path(), child);
        entities.backReference(assignment.owner(), assignment.targetProperty().name())
                .ifPresent(parent -> FieldWriter.setProperty(child, parent, owner, false));
        return child;
    }

    private Object referencedEntity(PropertyAssignment assignment, Object value) {
        LoadedKeys<Object, Object> referenced = assignment.referencedEntities(batcher);
        Object key = referenced.lookup().normalize(value);
        Object found = referenced.find(key);
        if (found == null) {
            throw Problem.invalid(PatchChecks.notFound(key, assignment.path()));
        }
        return found;
    }
}
