package dev.forecheck.platform.resource.internal.checks;

import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Day;
import dev.forecheck.platform.resource.Edits;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.RecordInput;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.Today;
import dev.forecheck.platform.resource.internal.mapping.Entities;
import dev.forecheck.validation.Exists;
import dev.forecheck.validation.LocalValidator;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import io.quarkus.arc.WithCaching;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Email;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Catches the typos that the fields of any resource can hold: invisible characters, misspelt e-mail domains and
 * impossible years. It runs before the other rules, so that a mistyped value gets only one error.
 */
@Singleton
@Priority(100)
class TypoRule implements LocalValidator<RecordInput> {
    private static final LocalDate MIN_DATE = LocalDate.of(1900, 1, 1);
    private static final LocalDate MAX_DATE = LocalDate.of(2199, 12, 31);
    private static final LocalDate OPEN_END_DATE = LocalDate.of(9999, 12, 31);
    private static final Instant MIN_INSTANT = Instant.parse("1000-01-01T00:00:00Z");
    private static final Instant MAX_INSTANT = Instant.parse("9999-12-31T23:59:59Z");
    private static final Pattern PLAUSIBLE_DOMAIN =
            Pattern.compile("(?i)\\[.*|.+\\.(?!(con|cmo|ocm)$)([\\p{L}\\p{M}]{2,}|xn--.+)");

    private final Instance<Catalog> catalog;

    TypoRule(@WithCaching Instance<Catalog> catalog) {
        this.catalog = catalog;
    }

    @Override
    public void check(RecordInput input, Violations violations) {
        List<Field> fields =
                catalog.get().find(input.getClass()).map(Resource::fields).orElse(List.of());
        RecordInput former = Edits.former(violations, RecordInput.class)
                .filter(input.getClass()::isInstance)
                .orElse(null);
        for (Field field : fields) {
            Object value = Entities.valueIn(input, field);
            if (value == null || (former != null && value.equals(Entities.valueIn(former, field)))) {
                continue;
            }
            if (value instanceof String text && field.annotation(Exists.class).isEmpty()) {
                check(text, field, field.name().equals(fields.get(0).name()), violations);
            } else if (value instanceof Instant time && (time.isBefore(MIN_INSTANT) || time.isAfter(MAX_INSTANT))) {
                violations.fail(outOfRange(MIN_INSTANT, MAX_INSTANT), field.name());
            } else if (value instanceof LocalDate date
                    && isOutOfRange(date, field)
                    // A date outside the plausible years is accepted if the stored record has it in any field, because
                    // a life-cycle step may copy it, as shipping an order does with the order date.
                    && (former == null
                            || fields.stream().noneMatch(other -> date.equals(Entities.valueIn(former, other))))) {
                violations.fail(outOfRange(MIN_DATE, MAX_DATE).suggesting(suggestFourDigitYear(date)), field.name());
            }
        }
    }

    private static void check(String text, Field field, boolean isKey, Violations violations) {
        boolean isEmail = field.annotation(Email.class).isPresent();
        int invisibleIndex = InvisibleCharacters.firstIn(text);
        if (invisibleIndex >= 0 && (isKey || isEmail)) {
            violations.fail(
                    withInvisibleCharacter(Violation.error("format"), text, invisibleIndex)
                            .suggesting(Stream.of(InvisibleCharacters.removeFrom(text))
                                    .filter(rest -> !rest.isEmpty())
                                    .toList()),
                    field.name());
        } else if (field.required() && InvisibleCharacters.isBlank(text)) {
            violations.fail(Violation.error("required"), field.name());
        } else if (invisibleIndex >= 0 && field.annotation(Unique.class).isPresent()) {
            violations.add(
                    withInvisibleCharacter(Violation.warning("implausible"), text, invisibleIndex), field.name());
        } else if (isEmail) {
            String domain = text.substring(text.lastIndexOf('@') + 1);
            if (!violations.failed(field.name())
                    && !PLAUSIBLE_DOMAIN.matcher(domain).matches()) {
                violations.add(Violation.warning("implausible").variant("email").param("domain", domain), field.name());
            }
        }
    }

    private static Violation withInvisibleCharacter(Violation violation, String text, int index) {
        return violation
                .variant("invisible")
                .param("character", String.format(Locale.ROOT, "U+%04X", text.codePointAt(index)))
                .param("position", text.codePointCount(0, index) + 1);
    }

    private static boolean isOutOfRange(LocalDate date, Field field) {
        return (date.isBefore(MIN_DATE) || date.isAfter(MAX_DATE))
                && field.annotation(Day.class)
                        .filter(day -> !(day.openEnded() && date.equals(OPEN_END_DATE)))
                        .isPresent();
    }

    /**
     * Suggests a correction for a date with a two-digit year. It picks the 2000s, or the 1900s if the year would
     * otherwise be more than ten years ahead.
     */
    private static List<String> suggestFourDigitYear(LocalDate date) {
        int year = 2000 + date.getYear();
        return date.getYear() > 99
                ? List.of()
                : List.of(date.withYear(year > Today.date().getYear() + 10 ? year - 100 : year)
                        .toString());
    }

    private static Violation outOfRange(Object min, Object max) {
        return Violation.error("range").variant("day").param("min", min).param("max", max);
    }
}
