package dev.forecheck.validation.internal.messages;

import static java.util.Objects.requireNonNull;

import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.model.DeclaredRules;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives the violations of Bean Validation's constraints a stable error code and params. */
public final class BuiltInConstraints {
    /**
     * When one value fails several constraints with default messages, the error whose code comes first in this list is
     * reported.
     */
    private static final List<String> PRECEDENCE = List.of("required", "length", "format", "range");

    private static final Set<String> EXCLUDED_ATTRIBUTES = Set.of("message", "groups", "payload", "code");

    public static final Comparator<Violation> BY_PRECEDENCE = Comparator.<Violation, Boolean>comparing(
                    Violation::isWarning)
            .thenComparing(v -> PRECEDENCE.contains(v.code()) ? PRECEDENCE.indexOf(v.code()) : PRECEDENCE.size())
            .thenComparing(v -> v.params().size())
            .thenComparing(v -> v.code() + v.params());

    private BuiltInConstraints() {}

    static boolean isBuiltIn(Class<?> annotation) {
        return annotation.getName().startsWith("jakarta.")
                || annotation.getName().startsWith("org.hibernate.");
    }

    /**
     * Returns the violation for a built-in constraint that this library has its own code and message for, and nothing
     * for any other constraint.
     */
    static Optional<Violation> standardViolation(ConstraintDescriptor<?> constraint, @Nullable Object value) {
        Map<String, Object> given = constraint.getAttributes();
        Function<String, Object> attribute = name -> requireNonNull(given.get(name));
        boolean inclusive = !Boolean.FALSE.equals(given.get("inclusive"));
        Class<?> type = constraint.getAnnotation().annotationType();
        if (!isBuiltIn(type)) {
            return Optional.empty();
        }
        return Optional.ofNullable(
                switch (type.getSimpleName()) {
                    case "NotNull", "NotBlank", "NotEmpty" -> Violation.error("required");
                    case "Size", "Length", "CodePointLength" ->
                        lengthViolation(attribute.apply("min"), attribute.apply("max"), value);
                    case "Min", "DecimalMin" -> rangeViolation("min", attribute.apply("value"), inclusive);
                    case "Max", "DecimalMax" -> rangeViolation("max", attribute.apply("value"), inclusive);
                    case "PositiveOrZero", "Positive" ->
                        rangeViolation("min", 0, type.getSimpleName().endsWith("Zero"));
                    case "NegativeOrZero", "Negative" ->
                        rangeViolation("max", 0, type.getSimpleName().endsWith("Zero"));
                    case "Digits" ->
                        Violation.error("range")
                                .variant("digits")
                                .param("integer", attribute.apply("integer"))
                                .param("fraction", attribute.apply("fraction"));
                    case "Email" -> Violation.error("format").variant("email");
                    case "Pattern" ->
                        Violation.error("format").variant("pattern").param("pattern", attribute.apply("regexp"));
                    case "Past", "PastOrPresent", "Future", "FutureOrPresent" ->
                        Violation.error("range").variant(type.getSimpleName());
                    default -> null;
                });
    }

    private static Violation lengthViolation(Object min, Object max, @Nullable Object value) {
        String unit = value instanceof CharSequence ? "text" : "items";
        Violation violation = Violation.error("length");
        if (max.equals(Integer.MAX_VALUE)) {
            return violation.variant(unit + "Min").param("min", min);
        }
        return min.equals(0)
                ? violation.variant(unit + "Max").param("max", max)
                : violation.variant(unit).param("min", min).param("max", max);
    }

    private static Violation rangeViolation(String side, Object limit, boolean inclusive) {
        return Violation.error("range")
                .variant(side + (inclusive ? "" : "Exclusive"))
                .param(side, new BigDecimal(limit.toString()));
    }

    /**
     * Returns the violation for a constraint that has no standard code. The code is the annotation's {@code code}
     * attribute, or else its name in snake case.
     */
    static Violation customViolation(ConstraintDescriptor<?> constraint, @Nullable Object value) {
        String name = constraint.getAnnotation().annotationType().getSimpleName();
        Object code = constraint
                .getAttributes()
                .getOrDefault(
                        "code", name.replaceAll("(?<=[a-z0-9])([A-Z])", "_$1").toLowerCase(Locale.ROOT));
        Violation violation = Violation.error(code.toString()).variant(name);
        if (DeclaredRules.needsData(constraint) && (value instanceof String || value instanceof Number)) {
            violation = violation.param("value", value);
        }
        for (Map.Entry<String, Object> attribute : new TreeMap<>(constraint.getAttributes()).entrySet()) {
            Object given = attribute.getValue();
            if (!EXCLUDED_ATTRIBUTES.contains(attribute.getKey())
                    && !given.getClass().isArray()
                    && !(given instanceof Class<?>)) {
                violation = violation.param(attribute.getKey(), given);
            }
        }
        return violation;
    }
}
