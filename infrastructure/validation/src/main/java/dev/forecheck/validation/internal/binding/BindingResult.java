package dev.forecheck.validation.internal.binding;

import dev.forecheck.validation.internal.location.LocatedViolation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of a document.
 *
 * @param value null if nothing could be bound; a part that has an error is null in it
 */
public record BindingResult(@Nullable Object value, ValueOrigins origins, List<LocatedViolation> errors) {
    /** For a value that comes from no document. */
    public static BindingResult of(@Nullable Object value) {
        return new BindingResult(value, new ValueOrigins(), List.of());
    }
}
