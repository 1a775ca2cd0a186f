package dev.forecheck.validation;

import com.fasterxml.jackson.databind.util.ClassUtil;
import jakarta.annotation.Priority;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jboss.resteasy.reactive.DateFormat;
import org.jspecify.annotations.Nullable;

/**
 * Not for use. Turns a parameter of the wrong type into an error of the common report, where Jakarta REST would answer
 * 404. Other endpoints keep the standard behaviour.
 */
@Provider
@Priority(jakarta.ws.rs.Priorities.USER + 1000)
public class ValidatedParameters implements ParamConverterProvider {
    private static final Map<Class<?>, Parser> PARSERS = Map.of(
            Integer.class, new Parser(Integer::valueOf, Shape.wrongType("integer")),
            Long.class, new Parser(Long::valueOf, Shape.wrongType("integer")),
            BigDecimal.class, new Parser(BigDecimal::new, Shape.wrongType("number")),
            UUID.class, new Parser(UUID::fromString, Violation.error("format")),
            LocalDate.class,
                    new Parser(
                            ValidatedParameters::date, Violation.error("format").variant("date")));

    private final ValidatedRequest request;

    private record Parser(Function<String, Object> parse, Violation otherwise) {}

    ValidatedParameters(ValidatedRequest request) {
        this.request = request;
    }

    @Override
    public <T> @Nullable ParamConverter<T> getConverter(Class<T> type, Type genericType, Annotation[] annotations) {
        Parser parser = PARSERS.get(type.isPrimitive() ? ClassUtil.wrapperType(type) : type);
        String name = ParameterNames.of(annotations, "").orElse("");
        if (parser == null
                || name.isEmpty()
                || Arrays.stream(annotations).anyMatch(a -> a instanceof DateFormat || a instanceof NotValidated)) {
            return null;
        }
        return new ParamConverter<>() {
            @Override
            @SuppressWarnings("unchecked")
            public @Nullable T fromString(@Nullable String text) {
                try {
                    return text == null ? null : (T) parser.parse().apply(text);
                } catch (IllegalArgumentException | DateTimeException unreadable) {
                    if (Endpoints.current().isEmpty()) {
                        throw unreadable;
                    }
                    request.refused(parser.otherwise().atParameter(name));
                    return type.isPrimitive() ? (T) ClassUtil.defaultValue(type) : null;
                }
            }

            @Override
            public String toString(T value) {
                return String.valueOf(value);
            }
        };
    }

    private static LocalDate date(String text) {
        if (!Scalars.isDate(text) && Endpoints.current().isPresent()) {
            throw new DateTimeException("Not a date with a four-digit year");
        }
        return LocalDate.parse(text);
    }
}
