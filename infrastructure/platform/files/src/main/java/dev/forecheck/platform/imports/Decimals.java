package dev.forecheck.platform.imports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.validation.Violation;
import jakarta.validation.constraints.Digits;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Numbers that do not fit their field as they stand: {@code round} mends them, and an error advises the option. */
final class Decimals {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private Decimals() {}

    /** Empty unless the value has more decimals than the field. */
    static Optional<JsonNode> rounded(Field field, JsonNode value) {
        int decimals = field.kind() == Field.Kind.WHOLE
                ? 0
                : field.annotation(Digits.class).map(Digits::fraction).orElse(-1);
        BigDecimal number =
                value.isFloatingPointNumber() && value.decimalValue().scale() > 0
                        ? value.decimalValue().stripTrailingZeros()
                        : BigDecimal.ZERO;
        if (decimals < 0 || number.scale() <= decimals || number.scale() > 1000) {
            return Optional.empty();
        }
        BigDecimal rounded = number.setScale(decimals, RoundingMode.HALF_UP);
        return Optional.of(
                field.kind() == Field.Kind.WHOLE && rounded.precision() < 19
                        ? JsonNodeFactory.instance.numberNode(rounded.longValueExact())
                        : DecimalNode.valueOf(rounded));
    }

    static Violation advised(Violation error, Field field, JsonNode value) {
        if (error.isWarning() || !error.code().equals("range") || !value.isNumber()) {
            return error;
        }
        if (FileColumns.isShare(field)
                && value.decimalValue().compareTo(BigDecimal.ONE) > 0
                && value.decimalValue().compareTo(HUNDRED) <= 0) {
            return reworded(error, "percent").param("field", field.name()).param("option", "percent");
        }
        return error.params().containsKey("fraction") && rounded(field, value).isPresent()
                ? reworded(error, "round").param("value", value.decimalValue()).param("option", "round")
                : error;
    }

    /** A constraint's error brings its own wording, which a variant would not replace. */
    private static Violation reworded(Violation error, String variant) {
        Violation other = Violation.error(error.code()).variant(variant);
        for (Map.Entry<String, Object> param : error.params().entrySet()) {
            other = other.param(param.getKey(), param.getValue());
        }
        return other.at(Stream.of(error.pointer().split("/", -1)).skip(1).toArray());
    }
}
