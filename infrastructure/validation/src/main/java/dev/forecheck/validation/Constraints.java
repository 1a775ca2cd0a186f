package dev.forecheck.validation;

import static java.util.Objects.requireNonNull;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns Bean Validation's violations into ours: a stable code, params, and a message that evaluates nothing. */
final class Constraints {
    /** When one value fails several local rules, the earliest of these is reported. */
    private static final List<String> PRECEDENCE = List.of("required", "length", "format", "range");

    private static final List<String> BUNDLES =
            List.of("ValidationMessages", "org.hibernate.validator.ValidationMessages");
    private static final Set<String> NOT_PARAMS = Set.of("message", "groups", "payload", "code");

    static final Comparator<Violation> MOST_TELLING_FIRST = Comparator.<Violation, Boolean>comparing(
                    Violation::isWarning)
            .thenComparing(v -> PRECEDENCE.contains(v.code()) ? PRECEDENCE.indexOf(v.code()) : PRECEDENCE.size())
            .thenComparing(v -> v.params().size())
            .thenComparing(v -> v.code() + v.params());

    private Constraints() {}

    static boolean needsData(ConstraintDescriptor<?> constraint) {
        return constraint.getConstraintValidatorClasses().stream()
                .anyMatch(PreloadedConstraint.class::isAssignableFrom);
    }

    static Violation of(ConstraintViolation<?> failed) {
        ConstraintDescriptor<?> constraint = failed.getConstraintDescriptor();
        String template = failed.getMessageTemplate();
        Optional<Violation> standard = standard(constraint, failed.getInvalidValue());
        if (standard.isPresent()) {
            boolean stock = template.startsWith("{jakarta.") || template.startsWith("{org.hibernate.");
            return styled(standard.get(), constraint, stock ? "" : template);
        }
        return styled(own(constraint, failed.getInvalidValue()), constraint, template);
    }

    /** Applies the constraint's severity, and its message unless that is empty. */
    static Violation styled(Violation plain, ConstraintDescriptor<?> constraint, String template) {
        Violation violation = constraint.getPayload().contains(Warning.class) ? plain.asWarning() : plain;
        return template.isEmpty() ? violation : violation.worded(locale -> word(template, plain.params(), locale));
    }

    private static Optional<Violation> standard(ConstraintDescriptor<?> constraint, @Nullable Object value) {
        Map<String, Object> given = constraint.getAttributes();
        Function<String, Object> attribute = name -> requireNonNull(given.get(name));
        boolean inclusive = !Boolean.FALSE.equals(given.get("inclusive"));
        Class<?> type = constraint.getAnnotation().annotationType();
        if (!type.getName().startsWith("jakarta.") && !type.getName().startsWith("org.hibernate.")) {
            return Optional.empty();
        }
        return Optional.ofNullable(
                switch (type.getSimpleName()) {
                    case "NotNull", "NotBlank", "NotEmpty" -> Violation.error("required");
                    case "Size", "Length", "CodePointLength" ->
                        length(attribute.apply("min"), attribute.apply("max"), value);
                    case "Min", "DecimalMin" -> bound("min", attribute.apply("value"), inclusive);
                    case "Max", "DecimalMax" -> bound("max", attribute.apply("value"), inclusive);
                    case "PositiveOrZero", "Positive" ->
                        bound("min", 0, type.getSimpleName().endsWith("Zero"));
                    case "NegativeOrZero", "Negative" ->
                        bound("max", 0, type.getSimpleName().endsWith("Zero"));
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

    private static Violation length(Object min, Object max, @Nullable Object value) {
        String unit = value instanceof CharSequence ? "text" : "items";
        Violation violation = Violation.error("length");
        if (max.equals(Integer.MAX_VALUE)) {
            return violation.variant(unit + "Min").param("min", min);
        }
        return min.equals(0)
                ? violation.variant(unit + "Max").param("max", max)
                : violation.variant(unit).param("min", min).param("max", max);
    }

    private static Violation bound(String side, Object limit, boolean inclusive) {
        return Violation.error("range")
                .variant(side + (inclusive ? "" : "Exclusive"))
                .param(side, new BigDecimal(limit.toString()));
    }

    private static Violation own(ConstraintDescriptor<?> constraint, @Nullable Object value) {
        String name = constraint.getAnnotation().annotationType().getSimpleName();
        Object code = constraint
                .getAttributes()
                .getOrDefault(
                        "code", name.replaceAll("(?<=[a-z0-9])([A-Z])", "_$1").toLowerCase(Locale.ROOT));
        Violation violation = Violation.error(code.toString()).variant(name);
        if (needsData(constraint) && (value instanceof String || value instanceof Number)) {
            violation = violation.param("value", value);
        }
        for (Map.Entry<String, Object> attribute : new TreeMap<>(constraint.getAttributes()).entrySet()) {
            Object given = attribute.getValue();
            if (!NOT_PARAMS.contains(attribute.getKey())
                    && !given.getClass().isArray()
                    && !(given instanceof Class<?>)) {
                violation = violation.param(attribute.getKey(), given);
            }
        }
        return violation;
    }

    private static String word(String template, Map<String, Object> params, Locale locale) {
        if (!template.matches("\\{[\\w.]+}")) {
            return Messages.fill(template, params);
        }
        String key = template.substring(1, template.length() - 1);
        if (!Messages.has(key)) {
            for (String name : BUNDLES) {
                Optional<String> text = fromBundle(name, key, locale);
                if (text.isPresent()) {
                    return Messages.fill(text.get(), params);
                }
            }
        }
        return Messages.format(key, params, locale);
    }

    private static Optional<String> fromBundle(String name, String key, Locale locale) {
        try {
            return Optional.of(ResourceBundle.getBundle(
                            name,
                            locale,
                            Thread.currentThread().getContextClassLoader(),
                            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES))
                    .getString(key));
        } catch (MissingResourceException absent) {
            return Optional.empty();
        }
    }
}
