package dev.forecheck.tabular;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;

/**
 * A cell as its column's type. A date is ISO text.
 *
 * @param json a null node for no value or a fault, and a missing node where the row does not have the column
 * @param note why the value may not be what was meant
 */
public record Value(
        JsonNode json, @Nullable Fault fault, @Nullable Fault note) {
    public Value(JsonNode json, @Nullable Fault fault) {
        this(json, fault, null);
    }

    /** Whether the cell holds anything, readable or not. */
    public boolean given() {
        return fault != null || !(json.isNull() || json.isMissingNode());
    }
}
