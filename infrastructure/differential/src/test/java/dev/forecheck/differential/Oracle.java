package dev.forecheck.differential;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hibernate.validator.HibernateValidator;
import org.jspecify.annotations.Nullable;

/** The plain side: Jackson, and then a Hibernate Validator that neither Quarkus nor the library has configured. */
final class Oracle {
    private static final Map<Locale, Validator> VALIDATORS = new ConcurrentHashMap<>();

    private final ObjectMapper mapper;

    record Outcome(boolean readable, @Nullable Object value, List<Finding> findings) {}

    private record Elements(List<@Valid Object> body) {}

    private record Members(Map<Object, @Valid Object> body) {}

    Oracle(ObjectMapper application) {
        mapper = application.copy().enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    }

    Outcome judge(Route route, Locale locale, byte[] document) throws IOException {
        ObjectReader reader = mapper.readerFor(route.body());
        try {
            Object value = (route.view() == null ? reader : reader.withView(route.view())).readValue(document);
            return new Outcome(true, value, value == null ? List.of() : validate(value, locale, route.groups()));
        } catch (InvalidDefinitionException faultOfTheModel) {
            throw faultOfTheModel;
        } catch (JsonProcessingException failure) {
            return new Outcome(false, null, List.of(Finding.of(failure)));
        }
    }

    private static List<Finding> validate(Object value, Locale locale, Class<?>[] groups) {
        Object root = cascading(value);
        return VALIDATORS.computeIfAbsent(locale, Oracle::validator).validate(root, groups).stream()
                .map(violation -> Finding.of(violation, root != value))
                .toList();
    }

    /** A validator does not enter a container that is the root, as it would one that is a parameter. */
    private static Object cascading(Object value) {
        if (value instanceof List<?> list) {
            return new Elements(new ArrayList<>(list));
        }
        if (value instanceof Object[] array) {
            return new Elements(Arrays.asList(array));
        }
        return value instanceof Map<?, ?> map ? new Members(new LinkedHashMap<>(map)) : value;
    }

    private static Validator validator(Locale locale) {
        return Validation.byProvider(HibernateValidator.class)
                .configure()
                .defaultLocale(locale)
                .addValueExtractor(new Box.Extractor())
                .buildValidatorFactory()
                .getValidator();
    }
}
