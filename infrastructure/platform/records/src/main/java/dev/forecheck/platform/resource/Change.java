package dev.forecheck.platform.resource;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Violation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A document to be stored.
 *
 * @param stored the locked record that it replaces, or null to insert
 * @param number how a {@code duplicate} names it, such as its row
 * @param known errors found before binding, placed with {@link Violation#at}
 */
public record Change<E extends StoredRecord>(
        JsonNode document, @Nullable E stored, int number, List<Violation> known) {

    public static <E extends StoredRecord> Change<E> of(JsonNode document, @Nullable E stored) {
        return new Change<>(document, stored, 0, List.of());
    }
}
