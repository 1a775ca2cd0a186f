package dev.forecheck.platform.rules.internal.enforcement;

import com.fasterxml.jackson.databind.JsonNode;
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

/** A field of a resource, or of each of its lines. */
public record FieldPath(@Nullable Field linesField, Field field) {

    /** The paths that rules can name. */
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

    /** A rule's value as one of this field's type. Empty if it does not fit. */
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

    /** Compares as the product does elsewhere: numbers by value, text without regard to case. */
    public static boolean sameValue(JsonNode a, JsonNode b) {
        if (a.isNumber() && b.isNumber()) {
            return a.decimalValue().compareTo(b.decimalValue()) == 0;
        }
        return a.isTextual() && b.isTextual() ? Keys.same(a.textValue(), b.textValue()) : a.equals(b);
    }

    /** Whether a value is the {@link #same} as one in this list. Its texts are folded once, and not for each record. */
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
