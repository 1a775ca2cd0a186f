package dev.forecheck.validation;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.lang.reflect.Type;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Binds JSON so that one bad value hides no other: what does not fit is reported and left out. */
final class Binder {
    private static final int MOST_ATTEMPTS = 100;

    private final ObjectMapper mapper;
    private final Shapes shapes;
    private final Map<JavaType, ObjectReader> readers = new ConcurrentHashMap<>();

    Binder(ObjectMapper mapper) {
        this.mapper = mapper;
        this.shapes = new Shapes(mapper);
    }

    <T> Candidate<T> bind(JsonNode document, Type declared) {
        JavaType type = mapper.constructType(declared);
        List<Violation> errors = new ArrayList<>();
        JsonNode fitting = shapes.of(type).fit(document, Location.ROOT, errors);
        ObjectReader reader = readers.computeIfAbsent(
                type,
                any -> mapper.readerFor(type)
                        .without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                        .without(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES));
        for (int attempt = 0; attempt < MOST_ATTEMPTS && !fitting.isNull(); attempt++) {
            try {
                return new Candidate<>(reader.readValue(fitting), document, errors, null, -1);
            } catch (com.fasterxml.jackson.databind.exc.InvalidDefinitionException e) {
                throw new IllegalStateException("Jackson cannot bind " + type, e);
            } catch (JsonMappingException refused) {
                fitting = without(fitting, refused.getPath(), errors);
            } catch (IOException | IllegalArgumentException | DateTimeException refused) {
                fitting = without(fitting, List.of(), errors);
            }
        }
        if (errors.isEmpty()) {
            errors.add(Violation.error("required"));
        }
        return new Candidate<>(null, document, errors, null, -1);
    }

    /** For what only its own deserializer can judge: drops the refused value, so that the next attempt gets further. */
    private static JsonNode without(
            JsonNode document, List<JsonMappingException.Reference> path, List<Violation> errors) {
        JsonNode copy = document.deepCopy();
        JsonNode parent = null;
        JsonNode node = copy;
        Location place = Location.ROOT;
        for (JsonMappingException.Reference step : path) {
            JsonNode next = step.getFieldName() != null ? node.get(step.getFieldName()) : node.get(step.getIndex());
            if (next == null || next.isNull()) {
                break;
            }
            place = step.getFieldName() != null ? place.child(step.getFieldName(), 0) : place.child(step.getIndex());
            parent = node;
            node = next;
        }
        String inside = place.pointer() + "/";
        if (errors.stream().noneMatch(error -> error.pointer().startsWith(inside))) {
            errors.add(Violation.error("type").located(place));
        }
        if (parent instanceof ObjectNode object) {
            object.putNull(place.segment());
        } else if (parent instanceof ArrayNode array) {
            array.setNull(place.ordinal());
        }
        return parent == null ? NullNode.getInstance() : copy;
    }
}
