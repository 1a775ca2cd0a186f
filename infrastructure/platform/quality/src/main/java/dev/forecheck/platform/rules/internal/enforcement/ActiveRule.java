package dev.forecheck.platform.rules.internal.enforcement;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.LifeCycle;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.rules.Check;
import dev.forecheck.platform.rules.RuleInput;
import dev.forecheck.platform.rules.Severity;
import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Violation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds a stored rule in compiled form, and evaluates it against records in their JSON representation. */
public final class ActiveRule {
    /**
     * The error or warning for a violated {@code oneOf} rule lists the allowed values only up to this many characters,
     * to keep the response small.
     */
    private static final int MAX_CHOICE_LIST_CHARACTERS = 2500;

    private final RuleInput rule;
    private final FieldPath path;
    private final JsonNode value;
    private final Predicate<JsonNode> accepts;
    private final @Nullable FieldPath conditionPath;
    private final JsonNode expected;

    private ActiveRule(RuleInput rule, FieldPath path, Map<String, FieldPath> paths) {
        this.rule = rule;
        this.path = path;
        this.value = FieldPath.orNullNode(rule.value());
        this.accepts = predicateFor(requireNonNull(rule.check()), value);
        RuleInput.Condition when = rule.when();
        this.conditionPath = when == null ? null : paths.get(when.field());
        this.expected = FieldPath.orNullNode(when == null ? null : when.expected());
    }

    /**
     * Compiles a rule for a resource with the given fields. The result is empty if the rule's field, or the field of its
     * condition, no longer exists.
     */
    public static Optional<ActiveRule> of(RuleInput rule, Map<String, FieldPath> paths) {
        RuleInput.Condition when = rule.when();
        return Optional.ofNullable(paths.get(rule.field()))
                .filter(any -> when == null || paths.containsKey(when.field()))
                .map(path -> new ActiveRule(rule, path, paths));
    }

    /**
     * Returns the rules that apply to a caller from the given site. These are the site's own rules and the general
     * ones, except that a site's rule replaces the general rules with the same field and check.
     */
    static List<ActiveRule> forSite(List<ActiveRule> all, @Nullable String site) {
        List<ActiveRule> siteRules = all.stream()
                .filter(active -> site != null && Keys.same(active.rule.site(), site))
                .toList();
        Stream<ActiveRule> generalRules = all.stream()
                .filter(active -> active.rule.site() == null
                        && siteRules.stream()
                                .noneMatch(other -> Objects.equals(other.rule.field(), active.rule.field())
                                        && other.rule.check() == active.rule.check()));
        return Stream.concat(generalRules, siteRules.stream()).toList();
    }

    public String code() {
        return requireNonNullElse(rule.code(), "");
    }

    /**
     * Returns whether this rule and the other one can apply to the same field of the same record, although no value
     * could satisfy both.
     */
    public boolean contradicts(ActiveRule other) {
        boolean sameRecords = Objects.equals(rule.field(), other.rule.field())
                && (conditionPath == null
                        || other.conditionPath == null
                        || (conditionPath.equals(other.conditionPath) && FieldPath.sameValue(expected, other.expected)))
                && (Keys.same(rule.site(), other.rule.site())
                        || (rule.check() != other.rule.check() && (rule.site() == null || other.rule.site() == null)));
        return sameRecords && (rejectsAllValuesOf(other) || other.rejectsAllValuesOf(this));
    }

    private boolean rejectsAllValuesOf(ActiveRule other) {
        return other.rule.check() == Check.ONE_OF
                ? other.value.valueStream().noneMatch(accepts)
                : rule.check() == Check.MIN
                        && other.rule.check() == Check.MAX
                        && !accepts.test(DateBounds.resolve(other.value));
    }

    /**
     * Returns the paths of the violations that an edit has introduced, leaving out values that already violated the
     * rule before it. Lines are matched by their first field instead of by position, because the edit may have
     * reordered them.
     */
    List<List<Object>> newViolatingPaths(JsonNode document, JsonNode before) {
        List<Object> oldViolations = new ArrayList<>(violatingPaths(before).stream()
                .map(violatingPath -> violationIdentity(before, violatingPath))
                .toList());
        return violatingPaths(document).stream()
                .filter(violatingPath -> !oldViolations.remove(violationIdentity(document, violatingPath)))
                .toList();
    }

    /**
     * Returns whether a stored record that violates this rule should be listed by the findings route. A record that can
     * no longer be edited, such as a paid order, is not listed, unless the rule's condition is on the status.
     */
    public boolean reviews(Resource<?, ?> resource, JsonNode document) {
        String status = document.path(LifeCycle.STATUS).asText();
        return (conditionPath != null && conditionPath.field().name().equals(LifeCycle.STATUS))
                || resource.lifeCycle()
                        .map(cycle -> cycle.editable().stream()
                                .anyMatch(editable -> editable.toString().equals(status)))
                        .orElse(true);
    }

    boolean isWarning() {
        return rule.severity() == Severity.WARNING;
    }

    /**
     * Returns a value by which a violation can be recognized before and after an edit. It consists of the violating
     * value and, for a field of a line, of that line's first field.
     */
    private Object violationIdentity(JsonNode document, List<Object> violatingPath) {
        Field lines = path.linesField();
        JsonNode owner = lines == null ? document : document.path(lines.name()).path((Integer) violatingPath.get(1));
        return List.of(
                path.field().annotation(Exists.class).isPresent()
                        ? Keys.fold(owner.path(path.field().name()).asText())
                        : owner.path(path.field().name()),
                lines == null
                        ? ""
                        : Keys.fold(owner.path(lines.lines().get(0).name()).asText()));
    }

    /** Returns the path of each value in the record that violates this rule, such as {@code [lines, 2, discount]}. */
    public List<List<Object>> violatingPaths(JsonNode document) {
        String name = path.field().name();
        Field lines = path.linesField();
        if (lines == null) {
            return conditionHolds(document, null) && !accepts.test(document.path(name))
                    ? List.of(List.of(name))
                    : List.of();
        }
        List<List<Object>> violating = new ArrayList<>();
        JsonNode all = document.path(lines.name());
        for (int index = 0; index < all.size(); index++) {
            JsonNode line = all.get(index);
            if (line.isObject() && conditionHolds(document, line) && !accepts.test(line.path(name))) {
                violating.add(List.of(lines.name(), index, name));
            }
        }
        return violating;
    }

    /**
     * Creates the error or warning that reports one violation of this rule.
     *
     * @param firstInRecord whether this is the record's first violation of the rule; later ones, of which there may be
     *     a thousand, list fewer of the allowed values to keep the response small
     */
    Violation violation(boolean firstInRecord) {
        Violation violation = rule.severity() == Severity.WARNING ? Violation.warning(code()) : Violation.error(code());
        Object limit = value.isNumber()
                ? value.decimalValue()
                : value.isArray()
                        ? abbreviatedChoices(
                                firstInRecord ? MAX_CHOICE_LIST_CHARACTERS : MAX_CHOICE_LIST_CHARACTERS / 10)
                        : rule.check() == Check.MIN || rule.check() == Check.MAX
                                ? DateBounds.resolve(value).asText()
                                : value.asText();
        String message = rule.message();
        violation = rule.check() == Check.REQUIRED ? violation : violation.param(String.valueOf(rule.check()), limit);
        return message != null ? violation.message(message) : violation.messageKey("rule." + rule.check());
    }

    private List<String> abbreviatedChoices(int maxCharacters) {
        List<String> choices = new ArrayList<>();
        int characters = 0;
        for (JsonNode choice : value) {
            characters += choice.asText().length() + 1;
            if (characters > maxCharacters) {
                choices.add("…");
                break;
            }
            choices.add(choice.asText());
        }
        return choices;
    }

    /**
     * Returns whether the rule's {@code when} condition is met. If the condition names a field of the lines, a rule on
     * a line's field tests that same line, and a rule on the record's own field needs any one line to match.
     */
    private boolean conditionHolds(JsonNode document, @Nullable JsonNode line) {
        if (conditionPath == null) {
            return true;
        }
        String name = conditionPath.field().name();
        Field lines = conditionPath.linesField();
        Stream<JsonNode> owners = lines == null
                ? Stream.of(document)
                : line != null ? Stream.of(line) : document.path(lines.name()).valueStream();
        return owners.anyMatch(owner -> FieldPath.sameValue(owner.path(name), expected));
    }

    private static Predicate<JsonNode> predicateFor(Check check, JsonNode limit) {
        Predicate<JsonNode> absent = JsonNode::isNull;
        return switch (check) {
            case REQUIRED -> absent.negate();
            case MIN -> absent.or(actual -> compare(actual, DateBounds.resolve(limit)) >= 0);
            case MAX -> absent.or(actual -> compare(actual, DateBounds.resolve(limit)) <= 0);
            case MAX_LENGTH ->
                absent.or(actual -> (actual.isArray()
                                ? actual.size()
                                : actual.asText().codePoints().count())
                        <= limit.intValue());
            case ONE_OF -> absent.or(FieldPath.isOneOf(limit));
            case PATTERN -> {
                com.google.re2j.Pattern pattern = RulePatterns.compile(limit.asText());
                yield absent.or(actual -> pattern.matches(actual.asText()));
            }
        };
    }

    /** Compares two numbers by value, or two dates as text, which is correct because dates are in ISO 8601 format. */
    private static int compare(JsonNode a, JsonNode b) {
        return a.isNumber()
                ? a.decimalValue().compareTo(b.decimalValue())
                : a.asText().compareTo(b.asText());
    }
}
