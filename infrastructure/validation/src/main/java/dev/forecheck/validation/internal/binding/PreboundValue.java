package dev.forecheck.validation.internal.binding;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A Java value that stands in a document in place of JSON, and is bound as it is. A patch keeps stored values so. */
public record PreboundValue(Object value) {

    /** Null unless the parser stands on such a value. */
    static @Nullable PreboundValue at(JsonParser parser) throws IOException {
        return parser.hasToken(JsonToken.VALUE_EMBEDDED_OBJECT)
                        && parser.getEmbeddedObject() instanceof PreboundValue prebound
                ? prebound
                : null;
    }
}
