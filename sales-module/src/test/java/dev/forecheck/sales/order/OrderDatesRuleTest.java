package dev.forecheck.sales.order;

import static dev.forecheck.sales.SalesFixtures.SHIP;
import static dev.forecheck.sales.SalesFixtures.messages;
import static dev.forecheck.sales.SalesFixtures.order;
import static dev.forecheck.sales.SalesFixtures.orderKitOf;
import static dev.forecheck.sales.SalesFixtures.update;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.platform.resource.Today;
import dev.forecheck.validation.ValidationKit;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class OrderDatesRuleTest {
    private static final String SHIPPED_IN_FUTURE = "/shippedDate implausible (warning)";

    private final LocalDate today = Today.date();
    private final ValidationKit kit = orderKitOf(new OrderDatesRule());

    @Test
    void refusesARequiredOrShippedDateBeforeTheOrderDate() {
        String dates = "{orderDate: '%s', requiredDate: '%2$s', shippedDate: '%2$s'}";

        assertThat(kit.check(order(dates, today, today))).isEmpty();
        assertThat(kit.check(order(dates, today, today.minusDays(1))))
                .containsExactly("/requiredDate date_order", "/shippedDate date_order");
    }

    @Test
    void acceptsMissingDates() {
        assertThat(kit.check(order("{}"))).isEmpty();
        assertThat(kit.check(order("{requiredDate: '%1$s', shippedDate: '%1$s'}", today)))
                .isEmpty();
    }

    @Test
    void warnsOfAnOrderDateMoreThanAYearAhead() {
        assertThat(kit.check(order("{orderDate: '%s'}", today.plusYears(1)))).isEmpty();
        assertThat(kit.check(order("{orderDate: '%s'}", today.plusYears(1).plusDays(1))))
                .containsExactly("/orderDate implausible (warning)");
    }

    @Test
    void warnsOfAShippedDateInTheFuture() {
        assertThat(kit.check(shippedIn(0))).isEmpty();
        assertThat(kit.check(shippedIn(1))).containsExactly(SHIPPED_IN_FUTURE);
        assertThat(messages(kit, update(shippedIn(2), shippedIn(1)))).containsExactly("This day has not come yet.");
    }

    @Test
    void doesNotWarnAgainOfUnchangedDates() {
        String dates = "{orderDate: '%1$s', shippedDate: '%1$s'}".formatted(today.plusYears(2));

        assertThat(kit.check(update(order(dates), order(dates)))).isEmpty();
    }

    @Test
    void warnsOfAnUnchangedShippedDateWhenTheOrderIsShipped() {
        kit.fact(SHIP);

        assertThat(kit.check(update(shippedIn(1), shippedIn(1)))).containsExactly(SHIPPED_IN_FUTURE);
    }

    private OrderInput shippedIn(int days) {
        return order("{shippedDate: '%s'}", today.plusDays(days));
    }
}
