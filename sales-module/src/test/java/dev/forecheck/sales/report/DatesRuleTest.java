package dev.forecheck.sales.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.validation.ValidationKit;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class DatesRuleTest {
    private static final LocalDate DAY = LocalDate.of(2025, 3, 10);

    private final ValidationKit kit = ValidationKit.of(new RevenueQuery.DatesRule());

    @Test
    void refusesAPeriodThatEndsBeforeItBegins() {
        assertThat(kit.check(query(DAY, DAY.plusDays(1)))).isEmpty();
        assertThat(kit.check(query(DAY, DAY))).isEmpty();
        assertThat(kit.check(query(DAY, DAY.minusDays(1)))).containsExactly("?to date_order");
    }

    @Test
    void acceptsAPeriodThatIsOpenAtEitherEnd() {
        assertThat(kit.check(query(DAY, null))).isEmpty();
        assertThat(kit.check(query(null, DAY))).isEmpty();
    }

    private static RevenueQuery query(LocalDate from, LocalDate to) {
        RevenueQuery query = new RevenueQuery();
        query.from = from;
        query.to = to;
        return query;
    }
}
