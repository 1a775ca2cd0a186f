package dev.forecheck.platform.resource.internal.mapping;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NumericNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.resource.Default;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.validation.JsonBody;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Violation;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Converts records to JSON documents, and normalizes and merges the documents that callers send. */
public final class Documents {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private static final ObjectReader STORED_READER = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build()
            .readerFor(ObjectNode.class);

    private static final Map<String, JsonNode> PARSED_DEFAULTS = new ConcurrentHashMap<>();

    private Documents() {}

    public static ObjectNode of(Object record, List<Field> fields) {
        ObjectNode document = NODES.objectNode();
        for (Field field : fields) {
            Object value = field.attribute().get(record);
            document.set(field.name(), value == null ? NODES.nullNode() : node(field, value));
        }
        return document;
    }

    /**
     * Returns a normalized copy of a document that a caller has sent. Computed fields are dropped, text is trimmed,
     * blank text counts as null, and an absent or null field gets its {@link Default}.
     */
    public static ObjectNode cleaned(ObjectNode given, List<Field> fields) {
        ObjectNode document = NODES.objectNode().setAll(given);
        for (Field field : fields) {
            JsonNode value = document.get(field.name());
            if (field.computed()) {
                document.remove(field.name());
                continue;
            }
            if (value != null && value.isTextual() && field.kind() != Field.Kind.JSON) {
                String text = Keys.trim(value.textValue());
                if (text.isEmpty() || text.length() < value.textValue().length()) {
                    value = text.isEmpty() ? NODES.nullNode() : NODES.textNode(text);
                    document.set(field.name(), value);
                }
            } else if (value != null && value.isArray() && field.kind() == Field.Kind.LINES) {
                // Of a list that is too long, only one element beyond the maximum is copied, since that is enough for
                // validation to refuse the list.
                long maxCopied = field.mostLines().orElse(Integer.MAX_VALUE) + 1L;
                ArrayNode lines = document.putArray(field.name());
                for (int index = 0; index < Math.min(value.size(), maxCopied); index++) {
                    JsonNode line = value.get(index);
                    lines.add(line instanceof ObjectNode object ? cleaned(object, field.lines()) : line);
                }
            }
            if (value == null || value.isNull()) {
                field.annotation(Default.class)
                        .ifPresent(fallback -> document.set(
                                field.name(), PARSED_DEFAULTS.computeIfAbsent(fallback.value(), Documents::parse)));
            }
        }
        return document;
    }

    /** Returns a request's body as an object, and throws a 422 if it is none or has a member that is not allowed. */
    public static ObjectNode requireOnly(List<String> allowed, JsonNode body) {
        if (!(body instanceof ObjectNode given)) {
            throw Problem.invalid(Violation.error("type").variant("object"));
        }
        List<Violation> errors = given.propertyStream()
                .map(Map.Entry::getKey)
                .filter(field -> !allowed.contains(field))
                .map(field -> Violation.error("unknown_field")
                        .param("name", field)
                        .suggesting(Keys.nearest(field, allowed))
                        .at(field))
                .limit(100)
                .toList();
        if (!errors.isEmpty()) {
            throw Problem.invalid(errors, List.of());
        }
        return given;
    }

    /**
     * Strips the trailing zeros from a document's decimals, in place. Such zeros must neither count against a limit on
     * decimal places nor make a value look changed.
     */
    public static ObjectNode withoutTrailingZeros(ObjectNode document, List<Field> fields) {
        for (Field field : fields) {
            if (field.kind() == Field.Kind.DECIMAL
                    && document.get(field.name()) instanceof NumericNode number
                    && number.decimalValue().scale() > 0) {
                document.set(
                        field.name(), DecimalNode.valueOf(number.decimalValue().stripTrailingZeros()));
            } else if (field.kind() == Field.Kind.LINES) {
                for (JsonNode line : document.path(field.name())) {
                    if (line instanceof ObjectNode object) {
                        withoutTrailingZeros(object, field.lines());
                    }
                }
            }
        }
        return document;
    }

    /**
     * Applies a JSON Merge Patch (RFC 7396), except that a removed member stays in the result as null. A misspelt field
     * name is thereby still reported as unknown.
     */
    public static JsonNode merged(JsonNode target, JsonNode patch) {
        if (!patch.isObject() || !target.isObject()) {
            return patch;
        }
        ObjectNode result = NODES.objectNode();
        patch.properties()
                .forEach(
                        member -> result.set(member.getKey(), merged(target.path(member.getKey()), member.getValue())));
        target.properties().forEach(member -> result.putIfAbsent(member.getKey(), member.getValue()));
        return result;
    }

    /**
     * Gives an amount one representation whatever its column's scale: two decimal places, or more if its value needs
     * them.
     */
    static BigDecimal canonicalAmount(BigDecimal number) {
        BigDecimal stripped = number.scale() == 2 ? number : number.stripTrailingZeros();
        return stripped.scale() < 2 ? stripped.setScale(2) : stripped;
    }

    /** Parses a number that is written with digits and at most a decimal point, or returns nothing for other text. */
    public static Optional<BigDecimal> parseDecimal(String text) {
        return text.matches("-?[0-9]{1,30}(\\.[0-9]{1,30})?") ? Optional.of(new BigDecimal(text)) : Optional.empty();
    }

    /** Parses an ISO 8601 date with a year from 1 to 9999, or returns nothing for other text. */
    public static Optional<LocalDate> parseDate(String text) {
        try {
            return text.matches("(?!0000)[0-9]{4}-.*") ? Optional.of(LocalDate.parse(text)) : Optional.empty();
        } catch (DateTimeException unreadable) {
            return Optional.empty();
        }
    }

    /** Parses a record that was stored as text, such as in an audit entry. Its numbers keep their trailing zeros. */
    public static ObjectNode parseStored(String json) {
        try {
            return STORED_READER.readValue(json);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    static JsonNode parse(String json) {
        return JsonBody.parse(json.getBytes(StandardCharsets.UTF_8));
    }

    private static JsonNode node(Field field, Object value) {
        return switch (field.kind()) {
            case TEXT, DATE, CHOICE -> NODES.textNode(value.toString());
            case WHOLE -> value instanceof Long large ? NODES.numberNode(large) : NODES.numberNode((Integer) value);
            case DECIMAL -> DecimalNode.valueOf(canonicalAmount((BigDecimal) value));
            case BOOLEAN -> NODES.booleanNode((Boolean) value);
            case JSON -> parse((String) value);
            case LINES ->
                NODES.arrayNode()
                        .addAll(((List<?>) value)
                                .stream()
                                        .map(line -> line == null ? NODES.nullNode() : of(line, field.lines()))
                                        .toList());
        };
    }
}
