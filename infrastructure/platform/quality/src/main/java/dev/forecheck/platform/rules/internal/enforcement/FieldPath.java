package dev.forecheck.platform.rules.internal.enforcement;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.validation.Keys;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Identifies the field that a stored rule refers to, which belongs either to the record itself or to each of its lines.
 *
 * @param linesField the record's field that holds the lines, or null if the rule's field belongs to the record itself
 * @param field the field whose value the rule reads
 */
public record FieldPath(@Nullable Field linesField, Field field) {

    /**
     * Returns all fields of a resource that a rule can refer to, by names such as {@code total} or
     * {@code lines.discount}.
     */
    public static Map<String, FieldPath> all(Resource<?, ?> resource) {
        Map<String, FieldPath> paths = new LinkedHashMap<>();
        for (Field field : resource.fields()) {
            paths.put(field.name(), new FieldPath(null, field));
            field.lines()
                    .forEach(lineField ->
                            paths.put(field.name() + "." + lineField.name(), new FieldPath(field, lineField)));
        }
        return paths;
    }

    /**
     * Converts a value from a rule to the type of this field. The result is empty if the value is not valid for that
     * type.
     */
    public Optional<Object> parseValue(JsonNode value) {
        boolean typeMatches = switch (field.kind()) {
            case WHOLE, DECIMAL ->
                value.isNumber() && Math.abs((long) value.decimalValue().scale()) < 40;
            case BOOLEAN -> value.isBoolean();
            default -> value.isTextual();
        };
        return typeMatches
                ? field.parse(
                        value.isNumber()
                                ? value.decimalValue().stripTrailingZeros().toPlainString()
                                : value.asText())
                : Optional.empty();
    }

    /**
     * Returns the given JSON value from a stored rule's definition, or a JSON null node if the rule leaves that value
     * out.
     */
    public static JsonNode orNullNode(@Nullable JsonNode value) {
        return value == null ? NullNode.getInstance() : value;
    }

    /**
     * Returns whether two JSON values are equal in the sense that the rest of the product uses: numbers are compared by
     * value, and text without regard to case.
     */
    public static boolean sameValue(JsonNode a, JsonNode b) {
        if (a.isNumber() && b.isNumber()) {
            return a.decimalValue().compareTo(b.decimalValue()) == 0;
        }
        return a.isTextual() && b.isTextual() ? Keys.same(a.textValue(), b.textValue()) : a.equals(b);
    }

    /**
     * Returns a predicate that tests whether a value equals an element of the list, as defined by {@link #sameValue}.
     * The list's texts are normalized once here instead of again for each record.
     */
    static Predicate<JsonNode> isOneOf(JsonNode list) {
        Set<String> texts = list.valueStream()
                .filter(JsonNode::isTextual)
                .map(text -> Keys.fold(text.textValue()))
                .collect(Collectors.toSet());
        return value -> value.isTextual()
                ? texts.contains(Keys.fold(value.textValue()))
                : list.valueStream().anyMatch(other -> sameValue(value, other));
    }
}
