package dev.forecheck.tabular.internal.values;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.forecheck.tabular.Value;
import dev.forecheck.tabular.internal.faults.FaultBuilder;
import java.math.BigDecimal;

/**
 * Turns the numbers that are read from a file into values, and refuses those with an extreme exponent. Every number
 * passes through this class, so later code can round it or write out its digits without a check of its own.
 */
public final class Numbers {
    /** A number's scale is limited in both directions, because rounding or printing 1e999999999 would fill the heap. */
    private static final int MAX_SCALE = 1000;

    private static final int MAX_LONG_DIGITS = 18;

    static final Value OUT_OF_RANGE =
            Values.faulty(FaultBuilder.of("range.exponent").build());

    private Numbers() {}

    /** Parses a number in JSON's notation. An exponent that even {@link BigDecimal} cannot hold is out of range too. */
    static Value parse(String text) {
        try {
            return toValue(new BigDecimal(text));
        } catch (NumberFormatException | ArithmeticException exponentOverflow) {
            return OUT_OF_RANGE;
        }
    }

    /**
     * Returns the number without trailing zeros, as a {@code long} if it is whole and has at most 18 digits. A number
     * with an extreme exponent gives {@link #OUT_OF_RANGE}.
     */
    public static Value toValue(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        if (isExtreme(stripped)) {
            return OUT_OF_RANGE;
        }
        return Values.of(
                stripped.scale() > 0 || stripped.precision() - stripped.scale() > MAX_LONG_DIGITS
                        ? DecimalNode.valueOf(stripped)
                        : JsonNodeFactory.instance.numberNode(stripped.longValueExact()));
    }

    /** Returns whether a JSON value is or contains, at any depth, a number with an extreme exponent. */
    static boolean containsExtreme(JsonNode json) {
        for (JsonNode child : json) {
            if (containsExtreme(child)) {
                return true;
            }
        }
        return json.isBigDecimal() && isExtreme(json.decimalValue());
    }

    private static boolean isExtreme(BigDecimal number) {
        return number.scale() > MAX_SCALE || number.scale() < -MAX_SCALE;
    }
}
