package dev.forecheck.validation.internal.patch;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.validation.internal.binding.Binder;
import dev.forecheck.validation.internal.binding.BindingResult;
import dev.forecheck.validation.internal.binding.JsonMembers;
import dev.forecheck.validation.internal.binding.PreboundValue;
import dev.forecheck.validation.internal.loading.IdentityKey;
import dev.forecheck.validation.internal.location.DocumentLocation;
import dev.forecheck.validation.internal.model.Models;
import dev.forecheck.validation.internal.model.Property;
import dev.forecheck.validation.internal.model.PropertyMatcher;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Binds a patch, and takes everything that it omits from the stored record. Stored values are never serialised as JSON,
 * so a custom format or a hidden field cannot corrupt them. Values for a constructor are embedded in the document as
 * {@link PreboundValue}s. The others are copied to the fields afterwards, so that no setter sees them again.
 */
final class PatchMerger {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    final Models models;
    private final Binder binder;
    private final ObjectMapper mapper;
    private final ObjectReader reader;
    private final boolean lenient;

    /** This set holds the objects that are currently being converted, so that a cycle of references ends. */
    private final Set<IdentityKey> converting = new HashSet<>();

    /** An object of the patch whose omitted fields must still be copied from the stored record after binding. */
    private record PartlyBoundObject(List<String> path, JsonMembers members, JsonNode sent, List<Object> sources) {}

    PatchMerger(Models models, Binder binder, ObjectMapper mapper, ObjectReader reader, boolean lenient) {
        this.models = models;
        this.binder = binder;
        this.mapper = mapper;
        this.reader = reader;
        this.lenient = lenient;
    }

    BindingResult merge(ObjectNode patch, JavaType type, Object stored) {
        return merge(patch, type, List.of(stored));
    }

    /** Returns the JSON members of a type, or null if Jackson does not bind the type member by member. */
    @Nullable
    JsonMembers membersOf(Class<?> type) {
        return Models.isJdkType(type) ? null : binder.membersOf(mapper.constructType(type), reader);
    }

    /**
     * Converts a value to this type. An object is built from the value's properties of the same names.
     *
     * @param others objects that supply the properties which the value lacks
     */
    @Nullable
    Object convert(Object value, JavaType type, List<Object> others) {
        if (type.isTypeOrSuperTypeOf(value.getClass())) {
            return value;
        }
        if (membersOf(type.getRawClass()) == null || Models.isJdkType(value.getClass())) {
            return mapper.convertValue(value, type);
        }
        if (!converting.add(new IdentityKey(value))) {
            return null;
        }
        Object made = merge(
                        NODES.objectNode(),
                        type,
                        Stream.concat(Stream.of(value), others.stream()).toList())
                .value();
        converting.remove(new IdentityKey(value));
        return made;
    }

    private BindingResult merge(ObjectNode patch, JavaType type, List<Object> sources) {
        List<PartlyBoundObject> partlyBound = new ArrayList<>();
        BindingResult bound =
                binder.bind(mergedNode(patch, type, sources, List.of(), partlyBound), type, reader, lenient);
        for (PartlyBoundObject object : partlyBound) {
            DocumentLocation location = bound.origins().root();
            for (String name : object.path()) {
                location = location.member(name, 0);
            }
            Object value = location.boundValue();
            if (value != null && !(value instanceof Record)) {
                copyStoredFields(value, object);
            }
        }
        return bound;
    }

    /** Returns the JSON to bind for this part of the patch: what the client sent, completed with stored values. */
    private JsonNode mergedNode(
            JsonNode sent,
            JavaType declared,
            List<Object> sources,
            List<String> path,
            List<PartlyBoundObject> partlyBound) {
        JavaType type = declared.isReferenceType() ? declared.getReferencedType() : declared;
        if (!(sent instanceof ObjectNode object) || sources.isEmpty()) {
            return sent;
        }
        if (type.isJavaLangObject() || type.isTypeOrSubTypeOf(JsonNode.class)) {
            return mergedJson(mapper.valueToTree(sources.get(0)), object);
        }
        ObjectNode document = NODES.objectNode().setAll(object);
        if (type.isMapLikeType() && sources.get(0) instanceof Map<?, ?> entries) {
            entries.forEach((key, value) -> {
                String name = String.valueOf(key);
                JsonNode entry = object.get(name);
                document.set(
                        name,
                        entry == null
                                ? storedNode(value, type.getContentType(), null)
                                : mergedNode(
                                        entry,
                                        type.getContentType(),
                                        asSources(value),
                                        childPath(path, name),
                                        partlyBound));
            });
            return document.remove(object.properties().stream()
                    .filter(entry -> entry.getValue().isNull())
                    .map(Map.Entry::getKey)
                    .toList());
        }
        JsonMembers members = membersOf(type.getRawClass());
        if (members == null) {
            return sent;
        }
        partlyBound.add(new PartlyBoundObject(path, members, sent, sources));
        for (Property property : models.ofClass(type.getRawClass()).properties()) {
            StoredProperty stored = findStoredProperty(property, sources);
            String name = members.nameIn(sent, property.name());
            String argument = members.argumentName(property.name());
            if (stored != null && name != null && !stored.isReference(models)) {
                document.set(
                        name,
                        mergedNode(
                                sent.get(name),
                                property.type(),
                                asSources(stored.value()),
                                childPath(path, name),
                                partlyBound));
            } else if (stored != null && name == null && argument != null) {
                document.set(argument, storedNode(stored.value(), property.type(), property));
            }
        }
        return document;
    }

    private void copyStoredFields(Object object, PartlyBoundObject origin) {
        for (Property property : models.of(object).properties()) {
            StoredProperty stored = findStoredProperty(property, origin.sources());
            boolean unset = origin.members().nameIn(origin.sent(), property.name()) == null
                    && origin.members().argumentName(property.name()) == null;
            if (stored != null && unset && property.accessor().fieldReader() != null) {
                Object value = stored.value();
                boolean fits = value == null || stored.property().type().equals(property.type());
                FieldWriter.setField(
                        object,
                        property.name(),
                        fits
                                ? value
                                : binder.bind(
                                                storedNode(value, property.type(), property),
                                                property.type(),
                                                reader,
                                                true)
                                        .value());
            }
        }
    }

    /** Returns a JSON node that Jackson binds to the given stored value, converted to the input's type. */
    private JsonNode storedNode(@Nullable Object given, JavaType declared, @Nullable Property property) {
        JavaType type = declared.isReferenceType() ? declared.getReferencedType() : declared;
        Object value = given instanceof Optional<?> optional ? optional.orElse(null) : given;
        if (value != null
                && property != null
                && models.entities().isEntity(value.getClass())
                && Models.isJdkType(type.getRawClass())) {
            value = models.entityKeyOf(property, value.getClass())
                    .fields()
                    .get(0)
                    .valueIn(value);
        }
        value = value == null || type.isTypeOrSuperTypeOf(value.getClass()) && !type.isContainerType()
                ? value
                : models.entities().unproxyIfLoaded(value);
        if (value instanceof Collection<?> items && type.isContainerType()) {
            return NODES.arrayNode()
                    .addAll(items.stream()
                            .map(item -> storedNode(item, type.getContentType(), property))
                            .toList());
        }
        if (value instanceof Map<?, ?> entries && type.isMapLikeType()) {
            ObjectNode object = NODES.objectNode();
            entries.forEach((key, entry) ->
                    object.set(String.valueOf(key), storedNode(entry, type.getContentType(), property)));
            return object;
        }
        Object converted = value == null ? null : convert(value, type, List.of());
        return converted == null
                ? NODES.nullNode()
                : NODES.pojoNode(
                        new PreboundValue(declared.hasRawClass(Optional.class) ? Optional.of(converted) : converted));
    }

    /** Merges two JSON trees as RFC 7396 specifies, for a value that has no Java type of its own. */
    private static JsonNode mergedJson(@Nullable JsonNode stored, JsonNode patch) {
        if (!patch.isObject()) {
            return patch;
        }
        ObjectNode result = stored instanceof ObjectNode object ? object.deepCopy() : NODES.objectNode();
        patch.properties().forEach(member -> {
            if (member.getValue().isNull()) {
                result.remove(member.getKey());
            } else {
                result.set(member.getKey(), mergedJson(result.get(member.getKey()), member.getValue()));
            }
        });
        return result;
    }

    /** A property of a stored object, from which a patch takes a value that it omits. */
    private record StoredProperty(Object owner, Property property) {
        @Nullable
        Object value() {
            return requireNonNullElse(
                            property.accessor().fieldReader(),
                            property.accessor().reader())
                    .apply(owner);
        }

        /**
         * Returns whether this property refers to an entity that its owner does not own. A patch replaces such a
         * reference, and never merges into it.
         */
        boolean isReference(Models models) {
            return models.entities().isEntity(property.innermostType())
                    && !models.entities().owns(owner.getClass(), property.name());
        }
    }

    private @Nullable StoredProperty findStoredProperty(Property property, List<Object> sources) {
        for (Object source : sources) {
            Property matching = PropertyMatcher.findIn(source.getClass(), property.name(), models);
            if (matching != null) {
                return new StoredProperty(source, matching);
            }
        }
        return null;
    }

    private List<Object> asSources(@Nullable Object value) {
        return Stream.ofNullable(value == null ? null : models.entities().unproxyIfLoaded(value))
                .toList();
    }

    /** Returns a copy of a path into the patch that is extended by one member name or index. */
    static <T> List<T> childPath(List<T> path, T segment) {
        return Stream.concat(path.stream(), Stream.of(segment)).toList();
    }
}
