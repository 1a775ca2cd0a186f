package dev.forecheck.validation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.util.ClassUtil;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The shapes of single values. Stricter than Jackson, which would turn 1.5 into 1 and {@code true} into text. */
final class Scalars {
    /** Arithmetic on a number like 1e999999999 would never end. */
    private static final int MOST_DIGITS = 100;

    private static final Shape TEXT = kind(JsonNode::isTextual, "string");
    private static final Map<Class<?>, Shape> SHAPES = Map.of(
            String.class,
            TEXT,
            Boolean.class,
            kind(JsonNode::isBoolean, "boolean"),
            Short.class,
            whole(Short.MIN_VALUE, Short.MAX_VALUE),
            Integer.class,
            whole(Integer.MIN_VALUE, Integer.MAX_VALUE),
            Long.class,
            whole(Long.MIN_VALUE, Long.MAX_VALUE),
            Double.class,
            Scalars::decimal,
            BigDecimal.class,
            Scalars::decimal,
            LocalDate.class,
            Scalars::date);

    private Scalars() {}

    static Optional<Shape> of(Class<?> type) {
        return Optional.ofNullable(SHAPES.get(type.isPrimitive() ? ClassUtil.wrapperType(type) : type));
    }

    /** Text is matched without regard to case. */
    static Shape oneOf(List<JsonNode> constants) {
        List<String> names = constants.stream().map(JsonNode::asText).toList();
        return (node, place, errors) -> {
            if (constants.contains(node)) {
                return node;
            }
            if (!node.isTextual()) {
                return Shape.refuse(Shape.wrongType("string"), place, errors);
            }
            return constants.stream()
                    .filter(constant -> constant.asText().equalsIgnoreCase(node.textValue()))
                    .findFirst()
                    .orElseGet(() -> Shape.refuse(
                            Violation.error("format")
                                    .variant("oneOf")
                                    .param("allowed", names)
                                    .suggesting(Keys.nearest(node.textValue(), names)),
                            place,
                            errors));
        };
    }

    private static Shape kind(Predicate<JsonNode> test, String name) {
        return (node, place, errors) -> test.test(node) ? node : Shape.refuse(Shape.wrongType(name), place, errors);
    }

    private static Shape whole(long min, long max) {
        Violation tooSmall = Violation.error("range").variant("min").param("min", min);
        Violation tooLarge = Violation.error("range").variant("max").param("max", max);
        return (node, place, errors) -> {
            if (node.isInt() && node.intValue() >= min && node.intValue() <= max) {
                return node;
            }
            if (!node.isNumber() || node.decimalValue().stripTrailingZeros().scale() > 0) {
                return Shape.refuse(Shape.wrongType("integer"), place, errors);
            }
            BigDecimal value = node.decimalValue();
            return value.compareTo(BigDecimal.valueOf(min)) < 0 || value.compareTo(BigDecimal.valueOf(max)) > 0
                    ? Shape.refuse(value.signum() < 0 ? tooSmall : tooLarge, place, errors)
                    : JsonNodeFactory.instance.numberNode(
                            value.stripTrailingZeros().longValue());
        };
    }

    /** Zeros at the end are dropped: they are no decimals that could be lost. */
    private static JsonNode decimal(JsonNode node, Location place, List<Violation> errors) {
        if (!node.isNumber()) {
            return Shape.refuse(Shape.wrongType("number"), place, errors);
        }
        BigDecimal value = node.decimalValue().stripTrailingZeros();
        if (Math.abs((long) value.scale()) > MOST_DIGITS || value.precision() > MOST_DIGITS) {
            return Shape.refuse(Violation.error("range"), place, errors);
        }
        BigDecimal plain = value.scale() < 0 ? value.setScale(0) : value;
        return plain.scale() == node.decimalValue().scale() ? node : DecimalNode.valueOf(plain);
    }

    private static JsonNode date(JsonNode node, Location place, List<Violation> errors) {
        if (!node.isTextual()) {
            return Shape.refuse(Shape.wrongType("date"), place, errors);
        }
        return isDate(node.textValue())
                ? node
                : Shape.refuse(Violation.error("format").variant("date"), place, errors);
    }

    static boolean isDate(String text) {
        try {
            return text.length() == 10 && LocalDate.parse(text).getYear() >= 1;
        } catch (DateTimeException e) {
            return false;
        }
    }
}
