package dev.forecheck.quarkus.deployment.openapi;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.forecheck.validation.Warning;
import dev.forecheck.validation.internal.model.DeclaredRules;
import dev.forecheck.validation.internal.model.Property;
import jakarta.validation.constraints.Digits;
import jakarta.validation.groups.Default;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

/**
 * Corrects the limits in OpenAPI schemas. The scanner turns every constraint into a limit, including warnings, so a
 * generated client would reject input that the server accepts.
 */
final class SchemaLimits {
    private static final Set<String> REQUIRING_CONSTRAINTS = Set.of("NotNull", "NotBlank", "NotEmpty");

    private SchemaLimits() {}

    static boolean isOnlyWarnedIfAbsent(Property property) {
        List<ConstraintDescriptor<?>> requiring = property.declared().constraintsAt(0).stream()
                .flatMap(DeclaredRules::withComposingConstraints)
                .filter(constraint -> REQUIRING_CONSTRAINTS.contains(name(constraint)))
                .toList();
        return !requiring.isEmpty() && requiring.stream().allMatch(SchemaLimits::isWarning);
    }

    /**
     * Removes the schema keywords that the scanner derived from warnings. If such a keyword had hidden that of an
     * ordinary constraint, the ordinary one is restored.
     */
    static void removeWarningKeywords(Schema schema, List<ConstraintDescriptor<?>> constraints) {
        Set<String> warned = new HashSet<>();
        for (ConstraintDescriptor<?> constraint : constraints) {
            if (isWarning(constraint)) {
                keywords(constraint, schema).forEach((keyword, value) -> {
                    warned.add(keyword);
                    if (value == null || isSame(schema.get(keyword), value)) {
                        schema.set(keyword, null);
                    }
                });
            }
        }
        for (ConstraintDescriptor<?> constraint : constraints) {
            if (!isWarning(constraint) && constraint.getGroups().contains(Default.class)) {
                keywords(constraint, schema).forEach((keyword, value) -> {
                    if (warned.contains(keyword) && schema.get(keyword) == null) {
                        schema.set(keyword, value);
                    }
                });
            }
        }
    }

    /** Adds a limit that is derived from an entity's mapping to the schema of this member of the object. */
    static void addDerived(Schema object, String name, ConstraintDescriptor<?> constraint) {
        Schema member = requireNonNull(object.getProperties().get(name));
        if (constraint.getAnnotation() instanceof CodePointLength length) {
            member.setMaxLength(length.max());
        } else if (constraint.getAnnotation() instanceof Digits digits) {
            BigDecimal beyond = BigDecimal.TEN.pow(Math.max(0, digits.integer()));
            member.setMultipleOf(BigDecimal.ONE.movePointLeft(digits.fraction()));
            member.setExclusiveMaximum(requireNonNullElse(member.getExclusiveMaximum(), beyond));
            member.setExclusiveMinimum(requireNonNullElse(member.getExclusiveMinimum(), beyond.negate()));
        } else if (constraint.getGroups().contains(Default.class)
                && (object.getRequired() == null || !object.getRequired().contains(name))) {
            object.addRequired(name);
        }
    }

    /**
     * Returns the schema keywords that the OpenAPI scanner writes for a constraint. A null represents a value that the
     * scanner computes itself.
     */
    private static Map<String, @Nullable Object> keywords(ConstraintDescriptor<?> constraint, Schema schema) {
        Map<String, Object> given = constraint.getAttributes();
        List<Schema.SchemaType> types = schema.getType() == null ? List.of() : schema.getType();
        boolean text = types.contains(Schema.SchemaType.STRING);
        String unit = text ? "Length" : types.contains(Schema.SchemaType.ARRAY) ? "Items" : "Properties";
        boolean exclusive = Boolean.FALSE.equals(given.get("inclusive"));
        Map<String, @Nullable Object> keywords = new HashMap<>();
        switch (name(constraint)) {
            case "NotBlank" -> keywords.put("pattern", "\\S");
            case "NotEmpty" -> keywords.put("min" + unit, 1);
            case "Pattern" -> keywords.put("pattern", given.get("regexp"));
            case "Digits" -> keywords.put(text ? "pattern" : "multipleOf", null);
            case "Min", "DecimalMin" ->
                keywords.put(exclusive ? "exclusiveMinimum" : "minimum", number(given.get("value")));
            case "Max", "DecimalMax" ->
                keywords.put(exclusive ? "exclusiveMaximum" : "maximum", number(given.get("value")));
            case "Positive" -> keywords.put("exclusiveMinimum", BigDecimal.ZERO);
            case "PositiveOrZero" -> keywords.put("minimum", BigDecimal.ZERO);
            case "Negative" -> keywords.put("exclusiveMaximum", BigDecimal.ZERO);
            case "NegativeOrZero" -> keywords.put("maximum", BigDecimal.ZERO);
            case "Size" -> {
                keywords.put("min" + unit, given.get("min"));
                keywords.put("max" + unit, given.get("max"));
                keywords.remove("min" + unit, 0);
                keywords.remove("max" + unit, Integer.MAX_VALUE);
            }
            default -> keywords.clear();
        }
        return keywords;
    }

    private static boolean isSame(@Nullable Object present, Object value) {
        return present instanceof Number && value instanceof Number
                ? number(present).compareTo(number(value)) == 0
                : value.equals(present);
    }

    private static BigDecimal number(@Nullable Object value) {
        return new BigDecimal(String.valueOf(value));
    }

    private static boolean isWarning(ConstraintDescriptor<?> constraint) {
        return constraint.getPayload().contains(Warning.class);
    }

    private static String name(ConstraintDescriptor<?> constraint) {
        Class<?> annotation = constraint.getAnnotation().annotationType();
        return annotation.getName().startsWith("jakarta.") ? annotation.getSimpleName() : "";
    }
}
