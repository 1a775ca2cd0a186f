package dev.forecheck.platform.rules.internal.checks;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.rules.Check;
import dev.forecheck.platform.rules.RuleInput;
import dev.forecheck.platform.rules.RuleResource;
import dev.forecheck.platform.rules.internal.enforcement.DateBounds;
import dev.forecheck.platform.rules.internal.enforcement.FieldPath;
import dev.forecheck.platform.rules.internal.enforcement.RulePatterns;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.LocalValidator;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Validates the definition of a stored rule. The rule must name a resource and a field that exist, and its check, value
 * and condition must be valid for the types of their fields.
 */
@Singleton
class RuleDefinitionValidator implements LocalValidator<RuleInput> {
    /** A {@code oneOf} rule can list at most this many values. */
    static final int MAX_CHOICES = 500;

    private final Instance<Catalog> catalog;

    RuleDefinitionValidator(Instance<Catalog> catalog) {
        this.catalog = catalog;
    }

    @Override
    public void check(RuleInput rule, Violations violations) {
        Map<String, Resource<?, ?>> resources = new TreeMap<>();
        catalog.get().in(violations.fact(Resource.class).orElseThrow().context().name()).stream()
                .filter(resource -> resource.writeLevel().isPresent() && !(resource instanceof RuleResource))
                .forEach(resource -> resources.put(resource.name(), resource));
        Resource<?, ?> resource = findOrReport(rule.resource(), resources, "not_found", violations, "resource");
        if (resource == null) {
            return;
        }
        Map<String, FieldPath> paths = FieldPath.all(resource);
        FieldPath path = findOrReport(rule.field(), paths, "unknown_field", violations, "field");
        Check check = rule.check();
        if (path != null && check != null) {
            if (supportsKind(check, path.field().kind())) {
                valueError(check, path, FieldPath.orNullNode(rule.value()))
                        .ifPresent(error -> violations.add(error, "value"));
            } else {
                violations.add(
                        Violation.error("type")
                                .variant("check")
                                .param("check", check)
                                .param("field", path.field().name()),
                        "check");
            }
        }
        RuleInput.Condition when = rule.when();
        FieldPath conditionPath =
                when == null ? null : findOrReport(when.field(), paths, "unknown_field", violations, "when", "field");
        if (when != null
                && conditionPath != null
                && !FieldPath.orNullNode(when.expected()).isNull()
                && conditionPath
                        .parseValue(FieldPath.orNullNode(when.expected()))
                        .isEmpty()) {
            violations.add(conditionPath.field().unreadable(), "when", "expected");
        }
    }

    /**
     * Returns whether a rule is complete and valid enough to be evaluated against records. Its code and its message are
     * not needed for that, so they are not checked.
     */
    static boolean isUsable(RuleInput rule, Map<String, FieldPath> paths) {
        FieldPath path = paths.get(rule.field());
        Check check = rule.check();
        RuleInput.Condition when = rule.when();
        return path != null
                && check != null
                && supportsKind(check, path.field().kind())
                && valueError(check, path, FieldPath.orNullNode(rule.value())).isEmpty()
                && (when == null || paths.containsKey(when.field()));
    }

    private static boolean supportsKind(Check check, Field.Kind kind) {
        return switch (check) {
            case REQUIRED -> true;
            case MIN, MAX -> kind == Field.Kind.WHOLE || kind == Field.Kind.DECIMAL || kind == Field.Kind.DATE;
            case MAX_LENGTH -> kind == Field.Kind.TEXT || kind == Field.Kind.LINES;
            case ONE_OF -> kind != Field.Kind.LINES;
            case PATTERN -> kind == Field.Kind.TEXT;
        };
    }

    /**
     * Returns the map's entry for a name, or null if there is none. An unknown name is reported at the given path, with
     * similar names as suggestions; a null name is not reported.
     */
    private static <T> @Nullable T findOrReport(
            @Nullable String name, Map<String, T> known, String code, Violations violations, Object... path) {
        if (name != null && !known.containsKey(name)) {
            violations.add(
                    Violation.error(code)
                            .variant("among")
                            .param("value", name)
                            .param("allowed", known.keySet())
                            .suggesting(Keys.nearest(name, known.keySet())),
                    path);
        }
        return name == null ? null : known.get(name);
    }

    private static Optional<Violation> valueError(Check check, FieldPath path, JsonNode value) {
        if (value.isNull()) {
            return check == Check.REQUIRED ? Optional.empty() : Optional.of(Violation.error("required"));
        }
        Violation typeError = path.field().unreadable();
        return Optional.ofNullable(
                switch (check) {
                    case REQUIRED ->
                        value.booleanValue() ? null : Violation.error("type").variant("noValue");
                    case MIN, MAX ->
                        path.parseValue(path.field().kind() == Field.Kind.DATE ? DateBounds.resolve(value) : value)
                                        .isPresent()
                                ? null
                                : path.field().kind() == Field.Kind.DATE ? typeError.variant("bound") : typeError;
                    case MAX_LENGTH ->
                        !value.isInt()
                                ? Violation.error("type").variant("integer")
                                : value.intValue() < 0
                                        ? Violation.error("range")
                                                .variant("min")
                                                .param("min", 0)
                                        : null;
                    case ONE_OF -> {
                        if (!value.isArray()) {
                            yield Violation.error("type").variant("array");
                        }
                        if (value.isEmpty() || value.size() > MAX_CHOICES) {
                            yield Violation.error("length")
                                    .variant("items")
                                    .param("min", 1)
                                    .param("max", MAX_CHOICES);
                        }
                        yield value.valueStream()
                                        .allMatch(choice ->
                                                path.parseValue(choice).isPresent())
                                ? null
                                : typeError;
                    }
                    case PATTERN ->
                        path.parseValue(value).isEmpty()
                                ? typeError
                                : RulePatterns.isSafe(value.asText())
                                        ? null
                                        : Violation.error("format")
                                                .variant("regex")
                                                .param("max", RulePatterns.MAX_LENGTH);
                });
    }
}
