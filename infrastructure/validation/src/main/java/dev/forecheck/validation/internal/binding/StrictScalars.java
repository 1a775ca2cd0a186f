package dev.forecheck.validation.internal.binding;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.std.NumberDeserializers;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.util.ClassUtil;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.location.DocumentLocation;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Provides the {@link StrictReader} for each scalar type: text, booleans, numbers and dates. */
public final class StrictScalars {
    /** The scale of a decimal is limited, because arithmetic on a number like 1e999999999 would never end. */
    private static final int MAX_SCALE = 1000;

    private static final Map<Class<?>, StrictReader> BY_TYPE = Map.ofEntries(
            Map.entry(String.class, requiringToken(JsonToken.VALUE_STRING::equals, "string")),
            Map.entry(Boolean.class, requiringToken(JsonToken::isBoolean, "boolean")),
            Map.entry(Short.class, integerInRange(Short.MIN_VALUE, Short.MAX_VALUE)),
            Map.entry(Integer.class, integerInRange(Integer.MIN_VALUE, Integer.MAX_VALUE)),
            Map.entry(Long.class, integerInRange(Long.MIN_VALUE, Long.MAX_VALUE)),
            Map.entry(Byte.class, StrictScalars::readWithoutFraction),
            Map.entry(BigInteger.class, StrictScalars::readWithoutFraction),
            Map.entry(OptionalInt.class, StrictScalars::readWithoutFraction),
            Map.entry(OptionalLong.class, StrictScalars::readWithoutFraction),
            Map.entry(AtomicInteger.class, StrictScalars::readWithoutFraction),
            Map.entry(AtomicLong.class, StrictScalars::readWithoutFraction),
            Map.entry(Double.class, StrictScalars::readDecimal),
            Map.entry(BigDecimal.class, StrictScalars::readDecimal),
            Map.entry(LocalDate.class, StrictScalars::readDate));

    private StrictScalars() {}

    public static Violation wrongType(String expected) {
        return Violation.error("type").variant(expected).param("expected", expected);
    }

    public static boolean isDate(String text) {
        try {
            return text.length() == 10 && LocalDate.parse(text).getYear() >= 1;
        } catch (DateTimeException e) {
            return false;
        }
    }

    static @Nullable StrictReader of(Class<?> type) {
        return BY_TYPE.get(type.isPrimitive() ? ClassUtil.wrapperType(type) : type);
    }

    /**
     * Returns the JSON token from which Jackson reads this type either exactly or not at all, so that no strict check
     * is needed. Returns null if the type has no such token.
     */
    static @Nullable JsonToken exactToken(@Nullable Class<?> type) {
        if (type == String.class) {
            return JsonToken.VALUE_STRING;
        }
        return type == int.class || type == Integer.class || type == long.class || type == Long.class
                ? JsonToken.VALUE_NUMBER_INT
                : null;
    }

    /**
     * Returns the strict reader for an array of this primitive type, or null if the type has none. Jackson reads such
     * elements without calling a deserializer, so they are checked first on a copy of the tokens.
     */
    static @Nullable StrictReader forPrimitiveArray(Class<?> element) {
        StrictReader each = of(element);
        if (each == null) {
            return null;
        }
        return array -> {
            if (!array.parser().isExpectedStartArrayToken()) {
                return array.read();
            }
            TokenBuffer copy = array.context().bufferAsCopyOfValue(array.parser());
            JsonParser elements = copy.asParserOnFirstToken();
            JsonDeserializer<?> single = NumberDeserializers.find(element, element.getName());
            boolean fit = true;
            for (int index = 0; elements.nextToken() != JsonToken.END_ARRAY; index++) {
                DocumentLocation location = array.location().element(index);
                fit &= elements.hasToken(JsonToken.VALUE_NULL)
                        || each.read(new StrictReader.PendingValue(
                                        elements, array.context(), single, array.pass(), location))
                                != null;
            }
            return fit ? array.deserializer().deserialize(copy.asParserOnFirstToken(), array.context()) : null;
        };
    }

    private static StrictReader requiringToken(Predicate<JsonToken> fits, String expected) {
        return value -> fits.test(value.parser().currentToken()) ? value.read() : value.reject(wrongType(expected));
    }

    private static StrictReader integerInRange(long min, long max) {
        Violation tooSmall = Violation.error("range").variant("min").param("min", min);
        Violation tooLarge = Violation.error("range").variant("max").param("max", max);
        return value -> {
            JsonParser parser = value.parser();
            if (!parser.currentToken().isNumeric() || hasFraction(parser)) {
                return value.reject(wrongType("integer"));
            }
            if (parser.getNumberType() == JsonParser.NumberType.INT && max >= Integer.MAX_VALUE) {
                return value.read();
            }
            BigDecimal number = parser.getDecimalValue();
            if (number.compareTo(BigDecimal.valueOf(min)) < 0 || number.compareTo(BigDecimal.valueOf(max)) > 0) {
                return value.reject(number.signum() < 0 ? tooSmall : tooLarge);
            }
            Object read = value.read();
            // The long is taken from the decimal, because Jackson may round 9007199254740993.0 through a double.
            return read instanceof Long
                    ? Long.valueOf(number.stripTrailingZeros().longValue())
                    : read;
        };
    }

    private static @Nullable Object readWithoutFraction(StrictReader.PendingValue value) throws IOException {
        return hasFraction(value.parser()) ? value.reject(wrongType("integer")) : value.read();
    }

    private static boolean hasFraction(JsonParser parser) throws IOException {
        return parser.hasToken(JsonToken.VALUE_NUMBER_FLOAT)
                && parser.getDecimalValue().stripTrailingZeros().scale() > 0;
    }

    private static @Nullable Object readDecimal(StrictReader.PendingValue value) throws IOException {
        if (!value.parser().currentToken().isNumeric()) {
            return value.reject(wrongType("number"));
        }
        Object read = value.read();
        if (read instanceof BigDecimal number) {
            if (Math.abs((long) number.scale()) > MAX_SCALE) {
                return value.reject(Violation.error("range"));
            }
            // A JSON tree holds 100.0 as 1E+2, so the scale is reset to give the number its plain form.
            return number.scale() < 0 && value.isFromTree() ? number.setScale(0) : number;
        }
        return read instanceof Double number && number.isInfinite() ? value.reject(Violation.error("range")) : read;
    }

    /**
     * Reads a date and rejects one with a time, because Jackson would silently drop the time from 2025-01-31T23:30. The
     * application's own formatter is respected.
     */
    private static @Nullable Object readDate(StrictReader.PendingValue value) throws IOException {
        if (!value.parser().hasToken(JsonToken.VALUE_STRING)) {
            return value.reject(wrongType("date"));
        }
        Violation noDate = Violation.error("format").variant("date");
        String text = value.parser().getText();
        try {
            if (!(value.read() instanceof LocalDate date) || date.getYear() < 1 || date.getYear() > 9999) {
                return value.reject(noDate);
            }
            return text.length() > 10 && text.contains(date.toString()) ? value.reject(noDate) : date;
        } catch (MismatchedInputException e) {
            return value.reject(noDate);
        }
    }
}
