package dev.forecheck.platform.resource;

import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Rules about where a date lies. */
public final class DateOrder {
    private DateOrder() {}

    /** Reports at the later field. A missing date passes. */
    public static void require(
            @Nullable LocalDate earlier,
            String earlierField,
            @Nullable LocalDate later,
            String laterField,
            Violations violations) {
        if (earlier != null && later != null && later.isBefore(earlier) && !violations.failed(earlierField)) {
            violations.add(
                    Violation.error("date_order").param("field", earlierField).param("date", earlier), laterField);
        }
    }

    /** Warns of a date that is more than a year from now, which is mostly a mistyped year. */
    public static void doubtFarAhead(@Nullable LocalDate date, String field, Violations violations) {
        if (date != null && date.isAfter(Today.date().plusYears(1))) {
            violations.add(Violation.warning("implausible").variant("ahead"), field);
        }
    }
}
