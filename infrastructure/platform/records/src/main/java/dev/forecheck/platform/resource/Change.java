package dev.forecheck.platform.resource;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Violation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Holds a JSON document that is to be validated and then stored as a new or updated record.
 *
 * @param stored the locked record that the document replaces, or null for an insert
 * @param number the number by which a {@code duplicate} error on another change refers to this one, such as its row in
 *     a file
 * @param known the errors that were found before binding, each given its path with {@link Violation#at}
 */
public record Change<E extends StoredRecord>(
        JsonNode document, @Nullable E stored, int number, List<Violation> known) {

    public static <E extends StoredRecord> Change<E> of(JsonNode document, @Nullable E stored) {
        return new Change<>(document, stored, 0, List.of());
    }
}
