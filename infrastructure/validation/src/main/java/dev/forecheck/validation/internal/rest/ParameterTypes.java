package dev.forecheck.validation.internal.rest;

import com.fasterxml.jackson.databind.util.ClassUtil;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.binding.StrictScalars;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Provides the parser and the specific error for each request parameter type that has one. */
public final class ParameterTypes {
    private static final Map<Class<?>, ParameterParser> PARSERS = Map.of(
            Integer.class, new ParameterParser(Integer::valueOf, StrictScalars.wrongType("integer")),
            Long.class, new ParameterParser(Long::valueOf, StrictScalars.wrongType("integer")),
            BigDecimal.class, new ParameterParser(BigDecimal::new, StrictScalars.wrongType("number")),
            UUID.class, new ParameterParser(UUID::fromString, Violation.error("format")),
            LocalDate.class,
                    new ParameterParser(
                            LocalDate::parse, Violation.error("format").variant("date")));

    public record ParameterParser(Function<String, Object> parse, Violation error) {}

    private ParameterTypes() {}

    public static @Nullable ParameterParser parser(Class<?> type) {
        return PARSERS.get(type.isPrimitive() ? ClassUtil.wrapperType(type) : type);
    }

    static Violation errorFor(Class<?> type) {
        ParameterParser parser = parser(type);
        if (parser != null) {
            return parser.error();
        }
        return type.isEnum()
                ? Violation.error("format")
                        .variant("oneOf")
                        .param(
                                "allowed",
                                Arrays.stream(type.getEnumConstants())
                                        .map(String::valueOf)
                                        .toList())
                : Violation.error("type");
    }
}
