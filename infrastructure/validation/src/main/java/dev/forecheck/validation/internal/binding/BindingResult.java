package dev.forecheck.validation.internal.binding;

import dev.forecheck.validation.internal.location.LocatedViolation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of binding a JSON document: the value, the locations of its parts, and the binding errors.
 *
 * @param value null if nothing could be bound; a part that has an error is null in it
 */
public record BindingResult(@Nullable Object value, ValueOrigins origins, List<LocatedViolation> errors) {
    /** Wraps a value that was created in code, and so has no document and no binding errors. */
    public static BindingResult of(@Nullable Object value) {
        return new BindingResult(value, new ValueOrigins(), List.of());
    }
}
