package dev.forecheck.platform.resource;

import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The rule that one date does not lie before another. */
public final class DateOrder {
    private DateOrder() {}

    /** Reports at the later field. A missing date passes. */
    public static void require(
            @Nullable LocalDate earlier,
            String earlierField,
            @Nullable LocalDate later,
            String laterField,
            Violations violations) {
        if (earlier != null && later != null && later.isBefore(earlier)) {
            violations.add(
                    Violation.error("date_order").param("field", earlierField).param("date", earlier), laterField);
        }
    }
}
