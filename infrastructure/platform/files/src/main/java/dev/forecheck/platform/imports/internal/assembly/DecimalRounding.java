package dev.forecheck.platform.imports.internal.assembly;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.forecheck.platform.imports.internal.options.ImportColumns;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.validation.Violation;
import jakarta.validation.constraints.Digits;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/**
 * Handles imported numbers that do not fit their field. It rounds them for the {@code round} option, and rewrites range
 * errors to suggest the {@code round} or {@code percent} option where that would help.
 */
final class DecimalRounding {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private DecimalRounding() {}

    /**
     * Returns the value rounded half-up to the number of decimals that the field allows, or nothing if it needs no
     * rounding.
     */
    static Optional<JsonNode> rounded(Field field, JsonNode value) {
        int decimals = field.kind() == Field.Kind.WHOLE
                ? 0
                : field.annotation(Digits.class).map(Digits::fraction).orElse(-1);
        BigDecimal number =
                value.isFloatingPointNumber() && value.decimalValue().scale() > 0
                        ? value.decimalValue().stripTrailingZeros()
                        : BigDecimal.ZERO;
        if (decimals < 0 || number.scale() <= decimals) {
            return Optional.empty();
        }
        BigDecimal rounded = number.setScale(decimals, RoundingMode.HALF_UP);
        return Optional.of(
                field.kind() == Field.Kind.WHOLE && rounded.precision() < 19
                        ? JsonNodeFactory.instance.numberNode(rounded.longValueExact())
                        : DecimalNode.valueOf(rounded));
    }

    /**
     * Returns a range error with a message that suggests the {@code percent} or {@code round} option, if the value
     * looks like a percentage or has too many decimals. Any other violation is returned unchanged.
     */
    static Violation withOptionHint(Violation error, Field field, JsonNode value) {
        if (error.isWarning() || !error.code().equals("range") || !value.isNumber()) {
            return error;
        }
        if (ImportColumns.isFraction(field)
                && value.decimalValue().compareTo(BigDecimal.ONE) > 0
                && value.decimalValue().compareTo(HUNDRED) <= 0) {
            return error.variant("percent").param("field", field.name()).param("option", "percent");
        }
        return error.params().containsKey("fraction") && rounded(field, value).isPresent()
                ? error.variant("round")
                        .param("value", value.decimalValue())
                        .param("field", field.name())
                        .param("option", "round")
                : error;
    }
}
