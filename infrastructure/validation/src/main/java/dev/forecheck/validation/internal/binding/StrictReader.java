package dev.forecheck.validation.internal.binding;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.location.DocumentLocation;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads a value through Jackson's own deserializer, but refuses what that would coerce, such as 1.5 into 1. */
interface StrictReader {
    /** After an error, the parser stands on the value's last token and the answer is null. */
    @Nullable
    Object read(PendingValue value) throws IOException;

    /** What is left of this where the application has said how the value is written. */
    default @Nullable StrictReader forCustomFormat() {
        return null;
    }

    /**
     * A value that is about to be read.
     *
     * @param reading null in a quick binding, which has no places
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
