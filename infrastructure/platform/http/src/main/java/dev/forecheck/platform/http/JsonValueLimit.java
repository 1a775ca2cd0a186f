package dev.forecheck.platform.http;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.forecheck.validation.Keys;
import java.io.IOException;
import java.util.Optional;

/**
 * Counts the objects, arrays and members of a JSON body before any of them is built, because each needs about a hundred
 * times more memory than its text.
 */
final class JsonValueLimit {
    /**
     * A JSON request body may have this many objects, arrays and members in total, which limits the memory that parsing
     * it takes. An order with a thousand lines has a twentieth of that.
     */
    static final int MAX_VALUES = 100_000;

    private static final JsonFactory JSON = new JsonFactory();

    private JsonValueLimit() {}

    /**
     * Returns the name of the top-level member in which the body exceeds the limit, or an empty name if the document
     * itself has too many entries. Returns nothing if the body is within the limit.
     */
    static Optional<String> findExceedingMember(byte[] body) {
        if (body.length < 2 * MAX_VALUES) {
            return Optional.empty();
        }
        try (JsonParser json = JSON.createParser(body)) {
            String member = "";
            int count = 0;
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                boolean outermost = json.getParsingContext().getNestingDepth() == 1;
                member = outermost && token == JsonToken.FIELD_NAME ? json.currentName() : member;
                if ((token.isStructStart() || token == JsonToken.FIELD_NAME) && ++count > MAX_VALUES) {
                    return Optional.of(outermost || !Keys.storable(member) ? "" : member);
                }
            }
            return Optional.empty();
        } catch (IOException malformed) {
            // Malformed JSON is ignored here, because the parser reports it with a better message.
            return Optional.empty();
        }
    }
}
