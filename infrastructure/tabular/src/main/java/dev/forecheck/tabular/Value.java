package dev.forecheck.tabular;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;

/**
 * Holds a cell after it was converted to its column's type. A date is represented as ISO 8601 text. Every number that
 * is read from a file, also inside nested JSON, has a scale between -1,000 and 1,000; a cell with a more extreme number
 * has a fault instead.
 *
 * @param json the value; a null node if the cell has no value or has a fault, and a missing node if the row does
 *     not have the column
 * @param fault the reason why the cell could not be converted, or null
 * @param note a warning that the value may not be what the user meant, or null
 */
public record Value(
        JsonNode json, @Nullable Fault fault, @Nullable Fault note) {
    public Value(JsonNode json, @Nullable Fault fault) {
        this(json, fault, null);
    }

    /** Returns whether the cell holds anything, even if that could not be converted. */
    public boolean given() {
        return fault != null || !(json.isNull() || json.isMissingNode());
    }
}
