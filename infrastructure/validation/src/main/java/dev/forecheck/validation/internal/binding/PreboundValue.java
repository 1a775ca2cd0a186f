package dev.forecheck.validation.internal.binding;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A Java value that is embedded in a JSON tree and is bound as it is. A patch uses it to carry stored values through
 * binding without serialising them.
 */
public record PreboundValue(Object value) {

    /** Returns the prebound value at the parser's current token, or null if that token is ordinary JSON. */
    static @Nullable PreboundValue at(JsonParser parser) throws IOException {
        return parser.hasToken(JsonToken.VALUE_EMBEDDED_OBJECT)
                        && parser.getEmbeddedObject() instanceof PreboundValue prebound
                ? prebound
                : null;
    }
}
