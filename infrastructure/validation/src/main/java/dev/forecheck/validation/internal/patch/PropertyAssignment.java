package dev.forecheck.validation.internal.patch;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.validation.internal.binding.JsonMembers;
import dev.forecheck.validation.internal.loading.LoadedKeys;
import dev.forecheck.validation.internal.loading.LookupBatcher;
import dev.forecheck.validation.internal.model.EntityMapping;
import dev.forecheck.validation.internal.model.Models;
import dev.forecheck.validation.internal.model.Property;
import dev.forecheck.validation.internal.model.PropertyMatcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The assignment of one property of a patched input to the matching property of an entity.
 *
 * @param sent the value's JSON, or null if the whole value is assigned, as an element of a list is
 * @param path the value's path in the patch
 * @param owner the class of the entity that gets the value
 */
record PropertyAssignment(
        Property sourceProperty,
        @Nullable Object value,
        @Nullable JsonNode sent,
        List<Object> path,
        Class<?> owner,
        Property targetProperty,
        Models models) {

    /**
     * Returns one assignment for each property of the source that the client sent and that the target class has too.
     */
    static List<PropertyAssignment> of(
            Object source, @Nullable JsonNode sent, List<Object> path, Class<?> targetClass, PatchMerger merger) {
        JsonMembers members = merger.membersOf(source.getClass());
        List<PropertyAssignment> all = new ArrayList<>();
        for (Property sourceProperty :
                members == null ? List.<Property>of() : merger.models.of(source).properties()) {
            boolean isBound = requireNonNull(members).isBound(sourceProperty.name());
            String name = sent != null
                    ? members.nameIn(sent, sourceProperty.name())
                    : isBound ? sourceProperty.wireName() : null;
            Property targetProperty = PropertyMatcher.findIn(targetClass, sourceProperty.name(), merger.models);
            if (name != null
                    && targetProperty != null
                    && targetProperty.accessor().fieldReader() != null) {
                Object value = sourceProperty.read(source);
                all.add(new PropertyAssignment(
                        sourceProperty,
                        value instanceof Optional<?> optional ? optional.orElse(null) : value,
                        sent == null ? null : sent.get(name),
                        PatchMerger.childPath(path, name),
                        targetClass,
                        targetProperty,
                        merger.models));
            }
        }
        return all;
    }

    List<?> values() {
        return value instanceof Collection<?> items
                ? new ArrayList<>(items)
                : value instanceof Object[] items
                        ? Arrays.asList(items)
                        : Stream.ofNullable(value).toList();
    }

    /**
     * Returns the path of the element at this index. The elements of a set have no index, so they get the path of the
     * set.
     */
    List<Object> pathOf(int index) {
        return value instanceof List<?> || value instanceof Object[] ? PatchMerger.childPath(path, index) : path;
    }

    boolean isToMany() {
        return targetProperty.type().isCollectionLikeType();
    }

    boolean isAssociation() {
        return models.entities().isEntity(targetType());
    }

    /** Returns the type of the entity's property or, for a collection, of its elements. */
    Class<?> targetType() {
        return targetProperty.innermostType();
    }

    @Nullable
    JsonNode sentForElement() {
        return isToMany() ? null : sent;
    }

    @Nullable
    Object currentValueIn(Object entity) {
        return requireNonNull(targetProperty.accessor().fieldReader()).apply(entity);
    }

    /**
     * Returns whether this element describes a child entity that is stored with its owner, and does not merely refer to
     * a stored entity.
     */
    boolean isChild(Object element) {
        EntityMapping entities = models.entities();
        return !Models.isJdkType(element.getClass())
                && entities.cascadesTo(owner, targetProperty.name())
                && (entities.owns(owner, targetProperty.name()) || idIn(element) == null);
    }

    @Nullable
    Object idIn(Object element) {
        Property id = models.of(element).property(models.entities().idName(targetType()));
        return id == null
                ? null
                : models.entityKeyOf(id, targetType()).fields().get(0).normalize(id.read(element));
    }

    /** Returns the entities that the validation run has loaded for the keys which this property may contain. */
    LoadedKeys<Object, Object> referencedEntities(LookupBatcher batcher) {
        return batcher.keysOf(models.entityKeyOf(sourceProperty, targetType()));
    }
}
