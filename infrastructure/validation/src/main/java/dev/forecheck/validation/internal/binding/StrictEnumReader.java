package dev.forecheck.validation.internal.binding;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Violation;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads an enum strictly: a constant is accepted by its name in any case, and never by its ordinal. */
final class StrictEnumReader implements StrictReader {
    private final Class<?> type;
    private final ObjectMapper mapper;
    private final boolean strict;
    private volatile @Nullable Map<Object, JsonNode> jsonValues;

    /**
     * Creates the strict reader for one enum type.
     *
     * @param strict false if the application's own creator or format decides which values are valid
     */
    StrictEnumReader(Class<?> type, ObjectMapper mapper, boolean strict) {
        this.type = type;
        this.mapper = mapper;
        this.strict = strict;
    }

    @Override
    public @Nullable Object read(PendingValue value) throws IOException {
        JsonToken token = value.parser().currentToken();
        boolean text = token == JsonToken.VALUE_STRING;
        if (strict && !text && !(token.isScalarValue() && hasNonTextJsonValue())) {
            return value.reject(StrictScalars.wrongType("string"));
        }
        if (!token.isScalarValue()) {
            return value.read();
        }
        String given = value.parser().getText();
        try {
            Object constant = value.read();
            if (!strict || !isOrdinalOf(constant, given)) {
                return constant;
            }
        } catch (MismatchedInputException | ValueInstantiationException unknown) {
            Object respelled = text ? readIgnoringCase(given, value) : null;
            if (respelled != null) {
                return respelled;
            }
        }
        List<String> names =
                jsonValues().values().stream().map(JsonNode::asText).toList();
        return value.reject(Violation.error("format")
                .variant("oneOf")
                .param("allowed", names)
                .suggesting(Keys.nearest(given, names)));
    }

    @Override
    public StrictReader forCustomFormat() {
        return new StrictEnumReader(type, mapper, false);
    }

    private @Nullable Object readIgnoringCase(String given, PendingValue value) throws IOException {
        for (JsonNode name : jsonValues().values()) {
            if (name.asText().equalsIgnoreCase(given)) {
                try (JsonParser again = name.traverse(mapper)) {
                    again.nextToken();
                    return value.deserializer().deserialize(again, value.context());
                } catch (MismatchedInputException | ValueInstantiationException rejectedByCreator) {
                    return null;
                }
            }
        }
        return null;
    }

    private boolean isOrdinalOf(@Nullable Object constant, String given) {
        return constant != null
                && given.trim()
                        .equals(Integer.toString(
                                Arrays.asList(type.getEnumConstants()).indexOf(constant)))
                && !requireNonNull(jsonValues().get(constant)).asText().equals(given);
    }

    private boolean hasNonTextJsonValue() {
        return jsonValues().values().stream().anyMatch(node -> !node.isTextual());
    }

    private Map<Object, JsonNode> jsonValues() {
        Map<Object, JsonNode> known = jsonValues;
        if (known == null) {
            known = new LinkedHashMap<>();
            for (Object constant : type.getEnumConstants()) {
                known.put(constant, mapper.valueToTree(constant));
            }
            jsonValues = known;
        }
        return known;
    }
}
