package dev.forecheck.validation.internal.binding;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.forecheck.validation.Problem;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Rejects a request body that is missing, too large, too deeply nested or not JSON, with a {@link Problem} of status
 * 400 or 413.
 */
public final class JsonSyntax {
    public static final int MAX_NESTING_DEPTH = 32;
    public static final int MAX_NUMBER_LENGTH = 1000;

    /** This reader builds JSON trees whose decimals keep the digits that were written, including trailing zeros. */
    public static final ObjectReader EXACT_DECIMALS_READER = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build()
            .reader();

    /** A function that parses a request body, and whose exceptions {@link JsonSyntax#parse} turns into problems. */
    public interface BodyParser<T> {
        /** Returns the parsed body, or null if the body is empty or is only the JSON {@code null}. */
        @Nullable
        T parse(byte[] body) throws IOException;
    }

    private JsonSyntax() {}

    public static <T> T parse(byte @Nullable [] body, BodyParser<T> parser) {

        try {
            T parsed = body == null ? null : parser.parse(body);
            if (parsed == null) {
                throw bodyRequired();
            }
            return parsed;
        } catch (StreamConstraintsException e) {
            throw new Problem(400, "json-limit")
                    .param("nesting", MAX_NESTING_DEPTH)
                    .param("digits", MAX_NUMBER_LENGTH);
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

    public static Problem tooLarge(int limit) {
        String size = limit % (1 << 20) == 0
                ? (limit >> 20) + " MiB"
                : limit % 1024 == 0 ? limit / 1024 + " KiB" : limit + " B";
        return new Problem(413, "too-large").param("limit", size);
    }

    public static Problem bodyRequired() {
        return new Problem(400, "body-required");
    }

    /**
     * Checks that a body is well-formed JSON by the reader's own syntax features, which may allow comments, for
     * example.
     */
    static void check(byte[] body, ObjectReader reader) {
        parse(body, bytes -> firstToken(bytes, reader));
    }

    private static @Nullable JsonToken firstToken(byte[] body, ObjectReader reader) throws IOException {
        try (JsonParser parser = reader.createParser(body)) {
            parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
            JsonToken first = parser.nextToken();
            while (!parser.getParsingContext().inRoot()) {
                if (parser.getParsingContext().getNestingDepth() > MAX_NESTING_DEPTH) {
                    throw new StreamConstraintsException("Too deep");
                }
                parser.nextToken();
            }
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "Trailing token", parser.currentTokenLocation());
            }
            return first == JsonToken.VALUE_NULL ? null : first;
        }
    }
}
