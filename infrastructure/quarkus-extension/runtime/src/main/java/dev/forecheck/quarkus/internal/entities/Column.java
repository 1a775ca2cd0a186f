package dev.forecheck.quarkus.internal.entities;

import dev.forecheck.validation.Keys;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A value of an entity that keys are compared with.
 *
 * @param association the entity whose id this is, if the path ends at an association
 */
record Column(
        List<Attribute> steps, Class<?> type, @Nullable Class<?> association) {
    private static final Map<Class<?>, Function<BigDecimal, Object>> WHOLE = Map.of(
            Long.class, BigDecimal::longValueExact,
            Integer.class, BigDecimal::intValueExact,
            Short.class, BigDecimal::shortValueExact,
            BigInteger.class, BigDecimal::toBigIntegerExact);

    /** As a query writes it. */
    String path() {
        return steps.stream().map(Attribute::name).collect(Collectors.joining("."));
    }

    boolean takes(Class<?> given) {
        boolean parsed = WHOLE.containsKey(type) || type == UUID.class;
        return type.isAssignableFrom(given)
                || (WHOLE.containsKey(type) && WHOLE.containsKey(given))
                || (parsed && given == String.class)
                || (association != null && association.isAssignableFrom(given));
    }

    /** A value that has no form in this column's type stays as it is, and is found nowhere. */
    @Nullable
    Object normalize(@Nullable Object given) {
        Object value = given != null && JpaMapping.isInstanceOfEntity(given) ? JpaMapping.id(given) : given;
        if (value instanceof BigDecimal number && type == BigDecimal.class) {
            return number.stripTrailingZeros();
        }
        if (value == null || type.isInstance(value)) {
            return value;
        }
        try {
            Function<BigDecimal, Object> whole = WHOLE.get(type);
            if (whole != null && value.toString().matches("-?[0-9]{1,40}")) {
                return whole.apply(new BigDecimal(value.toString()));
            }
            return type == UUID.class && value instanceof String text && text.length() == 36
                    ? UUID.fromString(text)
                    : value;
        } catch (IllegalArgumentException | ArithmeticException noSuchValue) {
            return value;
        }
    }

    /** Whether a query may be given this normalised value. */
    boolean canHold(@Nullable Object value) {
        return value == null || (type.isInstance(value) && !(value instanceof String text && !Keys.storable(text)));
    }

    @Nullable
    Object in(Object entity) {
        Object value = entity;
        // The id of an association is read without loading it.
        for (Attribute step : steps.subList(0, steps.size() - (association == null ? 0 : 1))) {
            value = value == null ? null : step.in(value);
        }
        return normalize(value);
    }
}
