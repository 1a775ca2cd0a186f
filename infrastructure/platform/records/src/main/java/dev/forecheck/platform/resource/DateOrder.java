package dev.forecheck.platform.resource;

import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Provides checks on dates, such as that an end is not before its start, for a bounded context's validators to call.
 */
public final class DateOrder {
    private DateOrder() {}

    /**
     * Reports an error on the later field if its date is before the earlier one. The check is skipped if either date is
     * null, or if the earlier field has already failed validation.
     */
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

    /**
     * Adds the warning {@code implausible} if a date is more than a year from now, which usually means a typo in the
     * year.
     */
    public static void doubtFarAhead(@Nullable LocalDate date, String field, Violations violations) {
        if (date != null && date.isAfter(Today.date().plusYears(1))) {
            violations.add(Violation.warning("implausible").variant("ahead"), field);
        }
    }
}
