package dev.forecheck.platform.http;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.forecheck.validation.Keys;
import java.io.IOException;
import java.util.Optional;

/** Counts a body's objects, lists and members before any is built, since each takes a hundred times its length. */
final class JsonValueLimit {
    /** An order of a thousand lines has a twentieth of this. */
    static final int MAX_VALUES = 100_000;

    private static final JsonFactory JSON = new JsonFactory();

    private JsonValueLimit() {}

    /** The member in which there get to be too many, or an empty name if that is the document itself. */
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
            // Parsing it words that.
            return Optional.empty();
        }
    }
}
