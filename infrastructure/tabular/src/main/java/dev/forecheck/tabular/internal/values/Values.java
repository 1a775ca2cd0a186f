package dev.forecheck.tabular.internal.values;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.forecheck.tabular.Fault;
import dev.forecheck.tabular.Value;
import org.jspecify.annotations.Nullable;

/** Creates the {@link Value} that results from reading a cell. */
public final class Values {
    /** This value stands for a column that the row does not have at all. */
    public static final Value ABSENT = of(MissingNode.getInstance());

    /** This value stands for a cell that is there but holds no value. */
    static final Value NONE = of(NullNode.getInstance());

    private Values() {}

    public static Value of(JsonNode json) {
        return new Value(json, null);
    }

    static Value faulty(Fault fault) {
        return new Value(NullNode.getInstance(), fault);
    }

    /** Attaches a warning to a value, unless the warning is null or the value already has a fault. */
    public static Value withNote(Value value, @Nullable Fault note) {
        return note == null || value.fault() != null ? value : new Value(value.json(), null, note);
    }
}
