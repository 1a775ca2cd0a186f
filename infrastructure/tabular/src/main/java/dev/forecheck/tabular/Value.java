package dev.forecheck.tabular;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NullNode;
import org.jspecify.annotations.Nullable;

/**
 * A cell as its column's type. A date is ISO text.
 *
 * @param json a null node for no value or a fault, and a missing node where the row does not have the column
 * @param note why the value may not be what was meant
 */
public record Value(
        JsonNode json, @Nullable Fault fault, @Nullable Fault note) {
    static final Value ABSENT = of(MissingNode.getInstance());
    static final Value NONE = of(NullNode.getInstance());

    public Value(JsonNode json, @Nullable Fault fault) {
        this(json, fault, null);
    }

    Value noting(@Nullable Fault doubt) {
        return doubt == null || fault != null ? this : new Value(json, null, doubt);
    }

    static Value of(JsonNode json) {
        return new Value(json, null);
    }

    static Value faulty(Fault fault) {
        return new Value(NullNode.getInstance(), fault);
    }

    /** Whether the cell holds anything, readable or not. */
    public boolean given() {
        return fault != null || !(json.isNull() || json.isMissingNode());
    }
}
