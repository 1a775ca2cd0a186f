package dev.forecheck.platform.rules.internal.enforcement;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.forecheck.platform.resource.Field;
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

/** A stored rule, ready to judge documents. */
public final class ActiveRule {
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
        this.value = orNullNode(rule.value());
        this.accepts = predicateFor(requireNonNull(rule.check()), value);
        RuleInput.Condition when = rule.when();
        this.conditionPath = when == null ? null : paths.get(when.field());
        this.expected = orNullNode(when == null ? null : when.expected());
    }

    /** Empty if the field no longer exists. */
    public static Optional<ActiveRule> of(RuleInput rule, Map<String, FieldPath> paths) {
        return Optional.ofNullable(paths.get(rule.field())).map(path -> new ActiveRule(rule, path, paths));
    }

    /** A site's rule takes the place of the general one on the same field and check. */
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

    /** Whether no value can meet both, for a record that both bind. */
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

    /** The breaches that an edit has brought about. A line is known by its first field, since it may have moved. */
    List<List<Object>> newViolatingPaths(JsonNode document, JsonNode before) {
        List<Object> oldViolations = new ArrayList<>(violatingPaths(before).stream()
                .map(violatingPath -> violationIdentity(before, violatingPath))
                .toList());
        return violatingPaths(document).stream()
                .filter(violatingPath -> !oldViolations.remove(violationIdentity(document, violatingPath)))
                .toList();
    }

    boolean isWarning() {
        return rule.severity() == Severity.WARNING;
    }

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

    /** The paths in the document that break the rule. */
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

    /** @param first whether it is the record's first breach. The others, which may be a thousand, list fewer choices */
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

    /** A condition on the lines means the same line for a line's field, and any line for the record's. */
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

    /** ISO dates compare as text. */
    private static int compare(JsonNode a, JsonNode b) {
        return a.isNumber()
                ? a.decimalValue().compareTo(b.decimalValue())
                : a.asText().compareTo(b.asText());
    }

    private static JsonNode orNullNode(@Nullable JsonNode value) {
        return value == null ? NullNode.getInstance() : value;
    }
}
