package dev.forecheck.validation.internal.rest;

import com.fasterxml.jackson.databind.util.ClassUtil;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.binding.Scalars;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The types of parameters that have an error of their own. */
public final class ParameterTypes {
    private static final Map<Class<?>, Parser> PARSERS = Map.of(
            Integer.class, new Parser(Integer::valueOf, Scalars.wrongType("integer")),
            Long.class, new Parser(Long::valueOf, Scalars.wrongType("integer")),
            BigDecimal.class, new Parser(BigDecimal::new, Scalars.wrongType("number")),
            UUID.class, new Parser(UUID::fromString, Violation.error("format")),
            LocalDate.class,
                    new Parser(LocalDate::parse, Violation.error("format").variant("date")));

    public record Parser(Function<String, Object> parse, Violation error) {}

    private ParameterTypes() {}

    public static @Nullable Parser parser(Class<?> type) {
        return PARSERS.get(type.isPrimitive() ? ClassUtil.wrapperType(type) : type);
    }

    static Violation errorFor(Class<?> type) {
        Parser parser = parser(type);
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
