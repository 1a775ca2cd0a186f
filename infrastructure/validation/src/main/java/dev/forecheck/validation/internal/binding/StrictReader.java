package dev.forecheck.validation.internal.binding;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.location.DocumentLocation;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads a value through Jackson's own deserializer, but rejects what that would coerce, such as 1.5 into 1. */
interface StrictReader {
    /**
     * Reads the value strictly. After recording an error it returns null, and leaves the parser at the value's last
     * token.
     */
    @Nullable
    Object read(PendingValue value) throws IOException;

    /**
     * Returns the reader to use where the application has declared its own format for the value, or null if no strict
     * check applies then.
     */
    default @Nullable StrictReader forCustomFormat() {
        return null;
    }

    /**
     * A JSON value that is about to be read, with everything needed to read or reject it.
     *
     * @param pass null in a fast binding, which tracks no locations
     */
    record PendingValue(
            JsonParser parser,
            DeserializationContext context,
            JsonDeserializer<?> deserializer,
            @Nullable BindingPass pass,
            DocumentLocation location) {

        boolean isFromTree() {
            return pass == null ? BindingContext.isFromTree(context) : pass.isFromTree();
        }

        @Nullable
        Object read() throws IOException {
            return deserializer.deserialize(parser, context);
        }

        @Nullable
        Object reject(Violation error) throws IOException {
            if (pass == null) {
                throw BindingContext.abortFastBinding();
            }
            pass.errors().add(error, location);
            parser.skipChildren();
            return null;
        }
    }
}
