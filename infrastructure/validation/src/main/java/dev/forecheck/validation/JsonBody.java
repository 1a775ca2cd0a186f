package dev.forecheck.validation;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Parses a request body with exact numbers, refusing what is missing, too large, too deep or not JSON. */
public final class JsonBody {
    public static final int MOST_BYTES = 1024 * 1024;
    private static final int MOST_NESTING = 32;
    private static final int LONGEST_NUMBER = 1000;

    private static final ObjectReader READER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(MOST_NESTING)
                            .maxNumberLength(LONGEST_NUMBER)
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

    /** Throws a {@link Problem} with status 400 or 413. */
    public static JsonNode parse(byte @Nullable [] body) {
        if (body != null && body.length > MOST_BYTES) {
            throw tooLarge();
        }
        try {
            JsonNode document = body == null ? null : READER.readTree(body);
            if (document == null || document.isMissingNode() || document.isNull()) {
                throw missing();
            }
            return document;
        } catch (StreamConstraintsException e) {
            throw new Problem(400, "json-limit").param("nesting", MOST_NESTING).param("digits", LONGEST_NUMBER);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation() == null ? JsonLocation.NA : e.getLocation();
            boolean repeated = String.valueOf(e.getOriginalMessage()).startsWith("Duplicate field");
            throw new Problem(400, repeated ? "repeated-member" : "malformed-json")
                    .param("line", at.getLineNr())
                    .param("column", at.getColumnNr());
        } catch (IOException | NumberFormatException | ArithmeticException e) {
            throw new Problem(400, "malformed-json").param("line", 1).param("column", 1);
        }
    }

    public static Problem tooLarge() {
        return new Problem(413, "too-large").param("limit", "1 MiB");
    }

    static Problem missing() {
        return new Problem(400, "body-required");
    }
}
