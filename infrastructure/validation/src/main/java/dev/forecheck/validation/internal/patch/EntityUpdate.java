package dev.forecheck.validation.internal.patch;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.util.ClassUtil;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.binding.Members;
import dev.forecheck.validation.internal.loading.Batcher;
import dev.forecheck.validation.internal.loading.LoadedKeys;
import dev.forecheck.validation.internal.model.EntityMapping;
import dev.forecheck.validation.internal.model.Models;
import dev.forecheck.validation.internal.model.Namesakes;
import dev.forecheck.validation.internal.model.Property;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the properties that a patch has sent to an entity. */
final class EntityUpdate {
    private final Overlay overlay;
    private final Models models;
    private final EntityMapping entities;
    private final Object merged;
    private final JsonNode document;
    private final Batcher batcher;

    /**
     * One value on its way from an input to an entity.
     *
     * @param sent its JSON, or null if the value counts in full, as an element of a list does
     * @param path its place in the patch
     */
    private record Assignment(
            Property from,
            @Nullable Object value,
            @Nullable JsonNode sent,
            List<String> path,
            Class<?> owner,
            Property into) {
        List<?> values() {
            return value instanceof Collection<?> items
                    ? new ArrayList<>(items)
                    : value instanceof Object[] items
                            ? Arrays.asList(items)
                            : Stream.ofNullable(value).toList();
        }

        boolean isToMany() {
            return into.type().isCollectionLikeType();
        }

        @Nullable
        JsonNode sentOfEach() {
            return isToMany() ? null : sent;
        }
    }

    EntityUpdate(Overlay overlay, Object merged, JsonNode document, Batcher batcher) {
        this.overlay = overlay;
        this.models = overlay.models;
        this.entities = models.entities();
        this.merged = merged;
        this.document = document;
        this.batcher = batcher;
    }

    Object merged() {
        return merged;
    }

    boolean isSent(String name) {
        Members members = overlay.membersOf(merged.getClass());
        return document.has(name)
                || (members != null
                        && Stream.of(name, name + "Id").anyMatch(one -> members.nameIn(document, one) != null));
    }

    /** Loads the entities that the patch names, since {@link #applyTo} cannot wait for them. */
    Uni<Boolean> loadReferences(Class<?> entity) {
        return batcher.load(() -> request(assignments(merged, document, List.of(), entity)));
    }

    void applyTo(Object entity) {
        apply(
                merged,
                document,
                List.of(),
                requireNonNull(entities.loaded(entity), "The entity is a reference that is not loaded"));
    }

    private void request(List<Assignment> assignments) {
        for (Assignment assignment : assignments) {
            Class<?> target = assignment.into().innermostType();
            for (Object value : entities.isEntity(target) ? assignment.values() : List.of()) {
                if (value != null && isChild(assignment, value)) {
                    request(assignments(value, assignment.sentOfEach(), assignment.path(), target));
                } else if (value != null) {
                    referenced(assignment).want(keyOf(assignment, value));
                }
            }
        }
    }

    private List<Assignment> assignments(Object source, @Nullable JsonNode sent, List<String> path, Class<?> target) {
        Members members = overlay.membersOf(source.getClass());
        List<Assignment> all = new ArrayList<>();
        for (Property from : models.of(source).properties()) {
            String name = members == null
                    ? null
                    : sent != null
                            ? members.nameIn(sent, from.name())
                            : members.isBound(from.name()) ? from.name() : null;
            Property into = name == null ? null : Namesakes.in(target, from.name(), models);
            if (name != null && into != null && into.accessor().stored() != null) {
                Object value = from.read(source);
                all.add(new Assignment(
                        from,
                        value instanceof Optional<?> optional ? optional.orElse(null) : value,
                        sent == null ? null : sent.get(name),
                        sent == null
                                ? path
                                : Stream.concat(path.stream(), Stream.of(name)).toList(),
                        target,
                        into));
            }
        }
        return all;
    }

    private void apply(Object source, @Nullable JsonNode sent, List<String> path, Object target) {
        boolean hasId = entities.isEntity(target.getClass()) && entities.idOf(target) != null;
        // Every value is worked out first, so that an unknown reference leaves the entity as it is.

        List<Assignment> all = assignments(source, sent, path, target.getClass()).stream()
                .filter(one ->
                        !(hasId && entities.isId(target.getClass(), one.into().name())))
                .toList();
        List<@Nullable Object> values =
                all.stream().<@Nullable Object>map(one -> valueFor(one, target)).toList();
        for (int n = 0; n < all.size(); n++) {
            Fields.set(
                    target,
                    all.get(n).into().name(),
                    values.get(n),
                    !source.getClass().isInstance(target));
        }
    }

    private @Nullable Object valueFor(Assignment assignment, Object owner) {
        Object current = requireNonNull(assignment.into().accessor().stored()).apply(owner);
        JavaType type = assignment.into().type();
        if (!assignment.isToMany() && !entities.isEntity(type.getRawClass())) {
            Object value =
                    assignment.value() == null && type.isMapLikeType() ? new LinkedHashMap<>() : assignment.value();
            return value == null
                    ? null
                    : overlay.convert(value, type, Stream.ofNullable(current).toList());
        }
        List<Object> elements = elements(assignment, owner, current);
        if (!assignment.isToMany()) {
            return elements.isEmpty() ? null : elements.get(0);
        }
        if (current instanceof Collection<?>
                && entities.owns(owner.getClass(), assignment.into().name())) {
            // Hibernate removes orphans only from the collection that it has made itself.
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

    private List<Object> elements(Assignment assignment, Object owner, @Nullable Object current) {
        Class<?> target = assignment.into().innermostType();
        List<Object> values =
                assignment.values().stream().<Object>flatMap(Stream::ofNullable).toList();
        if (!entities.isEntity(target)) {
            return values.stream()
                    .flatMap(value -> Stream.ofNullable(
                            overlay.convert(value, assignment.into().type().getContentType(), List.of())))
                    .toList();
        }
        List<Object> stored = values.stream()
                .filter(value -> !isChild(assignment, value))
                .map(value -> reference(assignment, value))
                .toList();
        Iterator<?> references = batcher.attach(
                        target,
                        stored,
                        entities.storesAlong(
                                assignment.owner(), assignment.into().name()))
                .iterator();
        return values.stream()
                .map(value -> isChild(assignment, value) ? child(assignment, value, owner, current) : references.next())
                .toList();
    }

    /** Whether the value describes an entity that is stored along with its owner, and does not just name a stored one. */
    private boolean isChild(Assignment assignment, Object value) {
        String name = assignment.into().name();
        return !Models.isPlatformType(value.getClass())
                && entities.storesAlong(assignment.owner(), name)
                && (entities.owns(assignment.owner(), name) || idIn(assignment, value) == null);
    }

    /** Updates the owner's child that has this id, or makes a new one. */
    private Object child(Assignment assignment, Object value, Object owner, @Nullable Object current) {
        Class<?> type = assignment.into().innermostType();
        Object id = idIn(assignment, value);
        Stream<?> children = current instanceof Collection<?> items ? items.stream() : Stream.ofNullable(current);
        Object known = children.filter(one -> id == null ? !assignment.isToMany() : id.equals(entities.idOf(one)))
                .map(entities::loaded)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        Class<?> created = type.isInstance(value) ? value.getClass() : type;
        Object child = known != null ? known : ClassUtil.createInstance(created, true);
        apply(value, known == null ? null : assignment.sentOfEach(), assignment.path(), child);
        entities.backReference(assignment.owner(), assignment.into().name())
                .ifPresent(parent -> Fields.set(child, parent, owner, false));
        return child;
    }

    private @Nullable Object idIn(Assignment assignment, Object value) {
        Class<?> type = assignment.into().innermostType();
        Property id = models.of(value).property(entities.idName(type));
        return id == null
                ? null
                : Namesakes.keyOf(id, type, models).fields().get(0).normalize(id.read(value));
    }

    private Object reference(Assignment assignment, Object value) {
        Object key = keyOf(assignment, value);
        Object found = referenced(assignment).find(key);
        if (found == null) {
            throw Problem.invalid(Violation.error("not_found")
                    .param("value", key.toString())
                    .at(assignment.path().toArray()));
        }
        return found;
    }

    private Object keyOf(Assignment assignment, Object value) {
        return referenced(assignment).lookup().normalize(value);
    }

    private LoadedKeys<Object, Object> referenced(Assignment assignment) {
        return batcher.keysOf(
                Namesakes.keyOf(assignment.from(), assignment.into().innermostType(), models));
    }
}
