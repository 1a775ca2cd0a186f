package dev.forecheck.validation;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.deser.BeanDeserializer;
import com.fasterxml.jackson.databind.deser.DefaultDeserializationContext;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Derives each type's {@link Shape} from the way Jackson would bind it. */
@SuppressWarnings("ReferenceEquality") // a node that fits comes back as the same instance
final class Shapes {
    private final ObjectMapper mapper;
    private final Map<JavaType, Shape> known = new ConcurrentHashMap<>();

    Shapes(ObjectMapper mapper) {
        this.mapper = mapper;
    }

    Shape of(JavaType type) {
        return known.computeIfAbsent(type, this::derive);
    }

    private Shape derive(JavaType type) {
        if (type.isReferenceType()) {
            return lazy(type.getContentType());
        }
        if (type.isCollectionLikeType()
                || (type.isArrayType() && !type.getContentType().isPrimitive())) {
            return list(lazy(type.getContentType()));
        }
        if (type.isMapLikeType()) {
            return object(Map.of(), Set.of(), lazy(type.getContentType()));
        }
        if (type.isEnumType()) {
            return Scalars.oneOf(Arrays.stream(type.getRawClass().getEnumConstants())
                    .<JsonNode>map(mapper::valueToTree)
                    .toList());
        }
        return Scalars.of(type.getRawClass()).orElseGet(() -> bean(type));
    }

    /** Resolved on first use, so that a type may contain itself. */
    private Shape lazy(JavaType type) {
        AtomicReference<Shape> resolved = new AtomicReference<>();
        return (node, place, errors) -> {
            Shape shape = resolved.get();
            if (shape == null) {
                shape = of(type);
                resolved.set(shape);
            }
            return shape.fitPresent(node, place, errors);
        };
    }

    private Shape bean(JavaType type) {
        DeserializationConfig config = mapper.getDeserializationConfig();
        if (!(deserializer(type) instanceof BeanDeserializer bean)
                || bean.getValueInstantiator().canCreateUsingDelegate()
                || bean.getValueInstantiator().canCreateFromString()) {
            return Shape.ANYTHING;
        }
        Map<String, Shape> members = new HashMap<>();
        for (Iterator<SettableBeanProperty> all = bean.properties(); all.hasNext(); ) {
            SettableBeanProperty property = all.next();
            boolean custom = property.getAnnotation(JsonDeserialize.class) != null
                    || property.getAnnotation(JsonFormat.class) != null;
            Shape shape = custom ? Shape.ANYTHING : lazy(property.getType());
            members.put(property.getName(), shape);
            for (PropertyName alias : property.findAliases(config)) {
                members.put(alias.getSimpleName(), shape);
            }
        }
        BeanDescription description = config.introspect(type);
        JsonIgnoreProperties.Value ignorals = JsonIgnoreProperties.Value.empty()
                .withOverrides(config.getDefaultPropertyIgnorals(type.getRawClass(), description.getClassInfo()));
        boolean open = ignorals.getIgnoreUnknown()
                || description.findAnySetterAccessor() != null
                || description.findProperties().stream()
                        .anyMatch(p -> p.getPrimaryMember() != null
                                && p.getPrimaryMember()
                                        .hasAnnotation(com.fasterxml.jackson.annotation.JsonUnwrapped.class));
        Set<String> ignored = new HashSet<>(ignorals.getIgnored());
        ignored.addAll(description.getIgnoredPropertyNames());
        return object(members, ignored, open ? Shape.ANYTHING : null);
    }

    private Object deserializer(JavaType type) {
        try {
            return ((DefaultDeserializationContext) mapper.getDeserializationContext())
                    .createDummyInstance(mapper.getDeserializationConfig())
                    .findRootValueDeserializer(type);
        } catch (JsonMappingException e) {
            throw new IllegalStateException("Jackson cannot bind " + type, e);
        }
    }

    private static Shape object(Map<String, Shape> members, Set<String> ignored, @Nullable Shape others) {
        return (node, place, errors) -> {
            if (!(node instanceof ObjectNode given)) {
                return Shape.refuse(Shape.wrongType("object"), place, errors);
            }
            ObjectNode result = given;
            for (Map.Entry<String, JsonNode> member : given.properties()) {
                String name = member.getKey();
                Shape shape = members.getOrDefault(name, others);
                if (ignored.contains(name)) {
                    continue;
                }
                if (shape == null) {
                    List<String> meant = errors.size() < 100 ? Keys.nearest(name, members.keySet()) : List.of();
                    Shape.refuse(
                            Violation.error("unknown_field").param("name", name).suggesting(meant),
                            place.child(name, 0),
                            errors);
                    continue;
                }
                JsonNode fitted = shape.fit(member.getValue(), place.child(name, 0), errors);
                if (fitted != member.getValue()) {
                    result = result == given ? given.objectNode().setAll(given) : result;
                    result.set(name, fitted);
                }
            }
            return result;
        };
    }

    private static Shape list(Shape element) {
        return (node, place, errors) -> {
            if (!(node instanceof ArrayNode given)) {
                return Shape.refuse(Shape.wrongType("array"), place, errors);
            }
            ArrayNode result = given;
            for (int index = 0; index < given.size(); index++) {
                JsonNode fitted = element.fit(given.get(index), place.child(index), errors);
                if (fitted != given.get(index)) {
                    result = result == given ? given.arrayNode().addAll(given) : result;
                    result.set(index, fitted);
                }
            }
            return result;
        };
    }
}
