package dev.forecheck.quarkus.internal.entities;

import dev.forecheck.validation.Keys;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One column of a {@link MappedField}, which holds a single basic value.
 *
 * @param path the path from the entity, as HQL writes it
 * @param innerPath the attributes that lead from the field's value to the column; empty for a basic field
 */
record KeyColumn(String path, List<PersistentAttribute> innerPath, Class<?> type) {
    private static final Map<Class<?>, Function<BigDecimal, Object>> INTEGER_CONVERTERS = Map.of(
            Long.class, BigDecimal::longValueExact,
            Integer.class, BigDecimal::intValueExact,
            Short.class, BigDecimal::shortValueExact,
            BigInteger.class, BigDecimal::toBigIntegerExact);

    boolean acceptsType(Class<?> given) {
        boolean parsed = INTEGER_CONVERTERS.containsKey(type) || type == UUID.class;
        return type.isAssignableFrom(given)
                || (INTEGER_CONVERTERS.containsKey(type) && INTEGER_CONVERTERS.containsKey(given))
                || (parsed && given == String.class);
    }

    /**
     * Reads this column's value from the field's value, and converts it to the column's type. A value that cannot be
     * converted is returned unchanged, and matches no row.
     */
    @Nullable
    Object valueIn(@Nullable Object fieldValue) {
        Object value = PersistentAttribute.follow(innerPath, fieldValue);
        if (value instanceof BigDecimal number && type == BigDecimal.class) {
            return number.stripTrailingZeros();
        }
        if (value == null || type.isInstance(value)) {
            return value;
        }
        try {
            Function<BigDecimal, Object> converter = INTEGER_CONVERTERS.get(type);
            if (converter != null && value.toString().matches("-?[0-9]{1,40}")) {
                return converter.apply(new BigDecimal(value.toString()));
            }
            if (type.isEnum()) {
                return Arrays.stream(type.getEnumConstants())
                        .filter(constant -> ((Enum<?>) constant).name().equals(value.toString()))
                        .<Object>map(constant -> constant)
                        .findFirst()
                        .orElse(value);
            }
            return type == UUID.class && value instanceof String text && text.length() == 36
                    ? UUID.fromString(text)
                    : value;
        } catch (IllegalArgumentException | ArithmeticException noSuchValue) {
            return value;
        }
    }

    /** Returns whether this normalised value fits the column's type, so that it may be sent in a query. */
    boolean canHold(@Nullable Object value) {
        return value == null || (type.isInstance(value) && !(value instanceof String text && !Keys.storable(text)));
    }
}
