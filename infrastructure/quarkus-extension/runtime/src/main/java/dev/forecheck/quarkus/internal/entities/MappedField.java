package dev.forecheck.quarkus.internal.entities;

import com.fasterxml.jackson.databind.type.TypeFactory;
import com.fasterxml.jackson.databind.util.ClassUtil;
import dev.forecheck.validation.Key;
import dev.forecheck.validation.internal.model.EntityField;
import dev.forecheck.validation.internal.model.MethodDeclarations;
import dev.forecheck.validation.internal.model.Models;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A field of an entity, as its annotations describe it. An association is represented by the id of its target.
 *
 * @param steps the attributes that lead from the entity to the field; empty for the id, whose columns are read from the
 *     entity itself
 */
record MappedField(List<PersistentAttribute> steps, Class<?> type, List<KeyColumn> columns) implements EntityField {
    private static final ClassValue<MappedField> IDS = new ClassValue<>() {
        @Override
        protected MappedField computeValue(Class<?> entity) {
            return at(List.of(), entity);
        }
    };

    static MappedField idOf(Class<?> entity) {
        return IDS.get(entity);
    }

    /** Finds a field of the entity by its path, which may lead through embeddables and associations. */
    static MappedField resolve(Class<?> entity, String path) throws MappingMistake {
        List<PersistentAttribute> steps = new ArrayList<>();
        Class<?> type = entity;
        for (String name : withEmbeddedId(entity, path).split("\\.", -1)) {
            PersistentAttribute step = attribute(type, name);
            steps.add(step);
            type = typeOf(step, type);
            if (isCollection(type)) {
                throw new MappingMistake(
                        entity.getSimpleName() + "." + path + " is a collection; name a single-valued field");
            }
        }
        return at(List.copyOf(steps), type);
    }

    /**
     * Finds a field as {@link #resolve} does, but returns nothing for a collection or for a field that only a subclass
     * has.
     */
    static Optional<MappedField> tryResolve(Class<?> entity, String path) {
        try {
            return Optional.of(resolve(entity, path));
        } catch (MappingMistake noSingleValue) {
            return Optional.empty();
        }
    }

    @Override
    public String path() {
        return columns.size() == 1 ? columns.get(0).path() : steps.isEmpty() ? "id" : path(steps);
    }

    @Override
    public List<String> inputNames() {
        String path = path(steps);
        List<String> names = new ArrayList<>(List.of(path));
        // An input may have the fields of an embeddable or a composite id as its own top-level properties.
        if (steps.size() > 1 && steps.stream().limit(steps.size() - 1L).noneMatch(PersistentAttribute::isAssociation)) {
            names.add(steps.get(steps.size() - 1).name());
        }
        if (JpaMapping.isEntityClass(type)) {
            names.add(names.get(names.size() - 1) + "Id");
        }
        return names;
    }

    @Override
    public @Nullable Class<?> association() {
        return !steps.isEmpty() && JpaMapping.isEntityClass(type) ? type : null;
    }

    @Override
    public @Nullable Object normalize(@Nullable Object given) {
        if (given == null || given instanceof Key) {
            return given;
        }
        if (columns.size() == 1) {
            return columns.get(0).valueIn(given);
        }
        Object[] parts = columns.stream().map(column -> column.valueIn(given)).toArray();
        // An embeddable may contain nulls, but an id that lacks any part counts as absent.
        Stream<Object> all = Arrays.stream(parts);
        boolean absent = JpaMapping.isEntityClass(type) ? all.anyMatch(Objects::isNull) : all.allMatch(Objects::isNull);
        return absent ? null : Key.of(parts);
    }

    @Override
    public @Nullable Object valueIn(Object entity) {
        return normalize(PersistentAttribute.follow(steps, entity));
    }

    /** Splits a normalised value of this field into one value for each column. */
    List<@Nullable Object> split(@Nullable Object normalized) {
        return IntStream.range(0, columns.size())
                .<@Nullable Object>mapToObj(column -> part(normalized, column))
                .toList();
    }

    /** Returns the part of a normalised value that belongs to the column with this index. */
    static @Nullable Object part(@Nullable Object normalized, int column) {
        return normalized instanceof Key composite ? composite.parts().get(column) : normalized;
    }

    /**
     * Returns whether this normalised value fits the types of the field's columns, so that it may be sent in a query.
     */
    boolean canHold(@Nullable Object normalized) {
        for (int column = 0; column < columns.size(); column++) {
            if (!columns.get(column).canHold(part(normalized, column))) {
                return false;
            }
        }
        return true;
    }

    boolean acceptsType(Class<?> given) {
        return type.isAssignableFrom(given)
                || (columns.size() == 1 && columns.get(0).acceptsType(given))
                || (!Models.isJdkType(given) && hasMatchingFields(given));
    }

    /** Returns whether the class has a field for each of this field's columns, as an id class does. */
    private boolean hasMatchingFields(Class<?> given) {
        return columns.stream()
                .allMatch(column -> column.innerPath().stream()
                        .anyMatch(step -> PersistentAttribute.of(given).containsKey(step.name())));
    }

    private static MappedField at(List<PersistentAttribute> steps, Class<?> type) {
        List<KeyColumn> columns = new ArrayList<>();
        addColumns(steps, steps.size(), type, columns);
        return new MappedField(steps, type, List.copyOf(columns));
    }

    /**
     * Adds the columns of the value that the steps lead to, descending into embeddables and the ids of associations.
     *
     * @param innerStart the index of the first step that lies inside the field's value
     */
    private static void addColumns(
            List<PersistentAttribute> steps, int innerStart, Class<?> type, List<KeyColumn> columns) {
        boolean entity = JpaMapping.isEntityClass(type);
        if (!entity && !isEmbedded(steps.get(steps.size() - 1), type)) {
            columns.add(new KeyColumn(path(steps), steps.subList(innerStart, steps.size()), type));
            return;
        }
        for (PersistentAttribute part : PersistentAttribute.of(type).values()) {
            Class<?> partType = typeOf(part, type);
            if ((!entity || part.isId()) && !isCollection(partType)) {
                addColumns(Stream.concat(steps.stream(), Stream.of(part)).toList(), innerStart, partType, columns);
            }
        }
    }

    static boolean isEmbedded(PersistentAttribute attribute, Class<?> type) {
        return attribute.hasJpaAnnotation("Embedded", "EmbeddedId")
                || (!attribute.hasJpaAnnotation("Convert")
                        && PersistentAttribute.findJpaAnnotation(List.of(type.getAnnotations()), "Embeddable")
                                .isPresent());
    }

    private static boolean isCollection(Class<?> type) {
        return Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
    }

    /**
     * Prefixes the path with the entity's embedded id if it names a part of that id. Such a part may be named on its
     * own, as a part of an id class is.
     */
    private static String withEmbeddedId(Class<?> entity, String path) {
        Map<String, PersistentAttribute> attributes = PersistentAttribute.of(entity);
        return attributes.values().stream()
                .filter(id -> id.hasJpaAnnotation("EmbeddedId") && !attributes.containsKey(path))
                .filter(id -> PersistentAttribute.of(typeOf(id, entity)).containsKey(path))
                .map(id -> id.name() + "." + path)
                .findFirst()
                .orElse(path);
    }

    /**
     * Returns the persistent attribute with this name, or throws if there is none. The name {@code categoryId} also
     * finds the association {@code category}.
     */
    private static PersistentAttribute attribute(Class<?> type, String name) throws MappingMistake {
        Map<String, PersistentAttribute> attributes = PersistentAttribute.of(type);
        PersistentAttribute association = attributes.get(name.replaceFirst("Id$", ""));
        PersistentAttribute found = attributes.getOrDefault(
                name, association != null && JpaMapping.isEntityClass(typeOf(association, type)) ? association : null);
        if (found == null) {
            throw new MappingMistake(type.getSimpleName() + " has no persistent field '" + name + "'; name one of "
                    + attributes.keySet() + " with field = \"...\"");
        }
        return found;
    }

    private static Class<?> typeOf(PersistentAttribute attribute, Class<?> owner) {
        Class<?> type = MethodDeclarations.resolve(
                        TypeFactory.defaultInstance(),
                        owner,
                        attribute.field().getDeclaringClass(),
                        attribute.field().getGenericType())
                .getRawClass();
        return type.isPrimitive() ? ClassUtil.wrapperType(type) : type;
    }

    private static String path(List<PersistentAttribute> steps) {
        return steps.stream().map(PersistentAttribute::name).collect(Collectors.joining("."));
    }
}
