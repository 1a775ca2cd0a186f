package dev.forecheck.validation;

import com.fasterxml.jackson.databind.util.ClassUtil;
import dev.forecheck.validation.internal.binding.StrictScalars;
import dev.forecheck.validation.internal.engine.ValidationSettings;
import dev.forecheck.validation.internal.model.ParameterNames;
import dev.forecheck.validation.internal.rest.ParameterTypes;
import dev.forecheck.validation.internal.rest.RequestState;
import dev.forecheck.validation.internal.rest.ValidatedMethods;
import jakarta.annotation.Priority;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.jboss.resteasy.reactive.DateFormat;
import org.jspecify.annotations.Nullable;

/**
 * Reports a request parameter of the wrong type together with all other violations, where Jakarta REST would answer
 * 404. Endpoints without {@link Validated} keep the standard behaviour. Quarkus calls this provider; applications
 * should not.
 */
@Provider
@ConstrainedTo(RuntimeType.SERVER)
@Priority(jakarta.ws.rs.Priorities.USER + 1000)
public class ValidatedParameters implements ParamConverterProvider {
    private final ValidatedMethods methods;
    private final RequestState state;

    ValidatedParameters(ValidatedMethods methods, RequestState state) {
        this.methods = methods;
        this.state = state;
    }

    @Override
    public <T> @Nullable ParamConverter<T> getConverter(Class<T> type, Type genericType, Annotation[] annotations) {
        ParameterTypes.ParameterParser parser = ParameterTypes.parser(type);
        String name = ParameterNames.of(List.of(annotations), "").orElse("");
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
                    if (type == LocalDate.class && text != null && !StrictScalars.isDate(text) && collectsErrors()) {
                        throw new DateTimeException("Not a date with a four-digit year");
                    }
                    return text == null ? null : (T) parser.parse().apply(text);
                } catch (IllegalArgumentException | DateTimeException unreadable) {
                    if (!collectsErrors()) {
                        throw unreadable;
                    }
                    state.addParameterError(parser.error().atParameter(name));
                    return type.isPrimitive() ? (T) ClassUtil.defaultValue(type) : null;
                }
            }

            @Override
            public String toString(T value) {
                return String.valueOf(value);
            }
        };
    }

    /**
     * Returns whether the current endpoint reports conversion errors as violations. The compatible-mode setting is read
     * on each call, because converters are created before the runtime configuration is available.
     */
    private boolean collectsErrors() {
        return methods.current().isPresent() && !ValidationSettings.isCompatible();
    }
}
