package dev.forecheck.validation.internal.binding;

import dev.forecheck.validation.internal.model.Finding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of a document.
 *
 * @param value null if nothing could be bound; a part that has an error is null in it
 */
public record Bound(@Nullable Object value, Origins origins, List<Finding> errors) {
    /** For a value that comes from no document. */
    public static Bound of(@Nullable Object value) {
        return new Bound(value, new Origins(), List.of());
    }
}
