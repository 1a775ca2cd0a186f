package dev.forecheck.platform.listing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.forecheck.platform.http.Parameters;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.JsonBody;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Violation;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The position just after a record in a sorted list, from which the next page continues (keyset pagination).
 *
 * @param value the record's value in the sort field
 * @param key the record's key, which breaks ties between equal values
 */
public record Cursor(@Nullable Object value, String key) {

    /** Returns the cursor that continues a list after this record. */
    public static Cursor after(StoredRecord record, Selection selection) {
        return new Cursor(selection.sort().attribute().get(record), record.key());
    }

    /**
     * Reads the query parameter {@code cursor}. A cursor that cannot be decoded, or that belongs to another sort order,
     * is recorded as an error in the parameters.
     */
    static Optional<Cursor> of(Parameters parameters, Selection selection) {
        Optional<String> text = parameters.one("cursor");
        Optional<Cursor> cursor = text.flatMap(given -> decode(given, selection));
        if (text.isPresent() && cursor.isEmpty()) {
            parameters.refuse("cursor", Violation.error("format").variant("cursor"));
        }
        return cursor;
    }

    String encode(Selection selection) {
        ArrayNode parts = JsonNodeFactory.instance
                .arrayNode()
                .add(sortParameter(selection))
                .add(key);
        if (value != null) {
            parts.add(value instanceof BigDecimal number ? number.toPlainString() : value.toString());
        }
        return Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(parts.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static Optional<Cursor> decode(String text, Selection selection) {
        try {
            JsonNode parts = JsonBody.parse(Base64.getUrlDecoder().decode(text));
            String key = parts.path(1).asText();
            if (!parts.path(0).asText().equals(sortParameter(selection)) || !Keys.storable(key)) {
                return Optional.empty();
            }
            return parts.has(2)
                    ? selection.sort().parse(parts.path(2).asText()).map(value -> new Cursor(value, key))
                    : Optional.of(new Cursor(null, key));
        } catch (IllegalArgumentException | Problem altered) {
            return Optional.empty();
        }
    }

    private static String sortParameter(Selection selection) {
        return (selection.descending() ? "-" : "") + selection.sort().name();
    }
}
