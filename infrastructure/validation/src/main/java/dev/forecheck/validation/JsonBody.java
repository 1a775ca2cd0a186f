package dev.forecheck.validation;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.forecheck.validation.internal.binding.JsonSyntax;
import org.jspecify.annotations.Nullable;

/**
 * Parses a JSON request body with exact numbers, and rejects a body that is missing, too large, too deeply nested or
 * malformed.
 */
public final class JsonBody {
    public static final int MOST_BYTES = 1024 * 1024;

    private static final ObjectReader READER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(JsonSyntax.MAX_NESTING_DEPTH)
                            .maxNumberLength(JsonSyntax.MAX_NUMBER_LENGTH)
                            .build())
                    .enable(StreamReadFeature.USE_FAST_BIG_NUMBER_PARSER)
                    .build())
            .enable(
                    DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS,
                    DeserializationFeature.FAIL_ON_TRAILING_TOKENS,
                    DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY)
            .build()
            .reader();

    private JsonBody() {}

    /** Parses a request body into a JSON tree, or throws a {@link Problem} with status 400 or 413. */
    public static JsonNode parse(byte @Nullable [] body) {
        if (body != null && body.length > MOST_BYTES) {
            throw tooLarge();
        }
        return JsonSyntax.parse(body, bytes -> {
            JsonNode document = READER.readTree(bytes);
            return document.isMissingNode() || document.isNull() ? null : document;
        });
    }

    public static Problem tooLarge() {
        return JsonSyntax.tooLarge(MOST_BYTES);
    }
}
