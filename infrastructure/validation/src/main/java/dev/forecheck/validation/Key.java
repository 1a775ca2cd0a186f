package dev.forecheck.validation;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A composite key: the annotated value, then the values of its scope, which may be null. */
public record Key(List<@Nullable Object> parts) {

    public static Key of(@Nullable Object... parts) {
        return new Key(Collections.unmodifiableList(Arrays.asList(parts.clone())));
    }

    /** The same key with every text part passed through {@link Keys#fold}. */
    public Key folded() {
        return of(parts.stream()
                .map(part -> part instanceof String text ? Keys.fold(text) : part)
                .toArray());
    }
}
