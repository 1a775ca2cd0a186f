package dev.forecheck.validation;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A composite lookup key. Its parts are the annotated value followed by the values of the properties that the
 * annotation names in {@code scope}. Those further values may be null.
 */
public record Key(List<@Nullable Object> parts) {

    public static Key of(@Nullable Object... parts) {
        return new Key(Collections.unmodifiableList(Arrays.asList(parts.clone())));
    }

    /** Returns a copy of this key in which every text part has been passed through {@link Keys#fold}. */
    public Key folded() {
        return of(parts.stream()
                .map(part -> part instanceof String text ? Keys.fold(text) : part)
                .toArray());
    }
}
