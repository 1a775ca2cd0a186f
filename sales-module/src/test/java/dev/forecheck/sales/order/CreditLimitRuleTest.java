package dev.forecheck.sales.order;

import static dev.forecheck.sales.SalesFixtures.HISTORY;
import static dev.forecheck.sales.SalesFixtures.kitOf;
import static dev.forecheck.sales.SalesFixtures.line;
import static dev.forecheck.sales.SalesFixtures.messages;
import static dev.forecheck.sales.SalesFixtures.order;
import static dev.forecheck.sales.SalesFixtures.orderAt;
import static dev.forecheck.sales.SalesFixtures.orderWith;
import static dev.forecheck.sales.SalesFixtures.storedCustomer;
import static dev.forecheck.sales.SalesFixtures.storedProduct;
import static dev.forecheck.sales.SalesFixtures.update;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.sales.customer.Customer;
import dev.forecheck.validation.Candidate;
import dev.forecheck.validation.ValidationKit;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CreditLimitRuleTest {
    private static final String ERROR = "/customer credit_limit";

    private final Customer shop = storedCustomer("SHOP");
    private final ValidationKit kit =
            kitOf(new CreditLimitRule(), storedProduct("TEA", "10"), shop, storedCustomer("OTHER"));

    CreditLimitRuleTest() {
        shop.creditLimit = new BigDecimal("100.00");
        shop.exposure = new BigDecimal("60.00");
    }

    @Test
    void acceptsAnOrderUpToTheLimit() {
        assertThat(kit.check(orderAt("40"))).isEmpty();
        assertThat(kit.check(orderAt("40.01"))).containsExactly(ERROR);
        assertThat(messages(kit, Candidate.of(orderAt("45"))))
                .containsExactly(
                        "This order exceeds the credit limit of 100.00 by 5.00; other orders already sum to 60.00.");
    }

    @Test
    void countsOnlyConfirmedAndShippedOrders() {
        assertThat(kit.check(orderAt("41", "SHOP", OrderStatus.SHIPPED))).containsExactly(ERROR);
        assertThat(kit.check(orderAt("41", "SHOP", OrderStatus.DRAFT))).isEmpty();
        assertThat(kit.check(orderAt("41", "SHOP", OrderStatus.PAID))).isEmpty();
        assertThat(kit.check(orderAt("41", "SHOP", OrderStatus.CANCELLED))).isEmpty();
        assertThat(kit.check(order("{status: null, lines: [%s]}", line("TEA", 1, "41"))))
                .isEmpty();
    }

    @Test
    void ignoresACustomerWhoHasNoLimitOrIsUnknown() {
        assertThat(kit.check(orderAt("1000", "OTHER", OrderStatus.CONFIRMED))).isEmpty();
        assertThat(kit.check(orderAt("1000", "NOBODY", OrderStatus.CONFIRMED))).containsExactly("/customer not_found");
    }

    @Test
    void countsListPricesAndDiscountsButNoInvalidLines() {
        assertThat(kit.check(orderWith(line("TEA", 5, null)))).containsExactly(ERROR);
        assertThat(kit.check(orderWith("{product: 'TEA', quantity: 5, discount: 0.2}")))
                .isEmpty();
        assertThat(kit.check(orderAt("50.00001"))).containsExactly("/lines/0/unitPrice range");
    }

    @Test
    void countsOnlyTheIncreaseOfAnOrderThatIsAlreadyOwed() {
        assertThat(kit.check(update(orderAt("50"), orderAt("90")))).isEmpty();
        assertThat(kit.check(update(orderAt("50"), orderAt("90.01")))).containsExactly(ERROR);
    }

    @Test
    void countsTheWholeOrderWhenItIsConfirmedOrChangesItsCustomer() {
        assertThat(kit.check(update(orderAt("41", "SHOP", OrderStatus.DRAFT), orderAt("41"))))
                .containsExactly(ERROR);
        assertThat(kit.check(update(orderAt("41", "OTHER", OrderStatus.CONFIRMED), orderAt("41"))))
                .containsExactly(ERROR);
    }

    @Test
    void letsAnOrderStayOrShrinkWhileTheLimitIsExceeded() {
        shop.exposure = new BigDecimal("150");

        assertThat(kit.check(update(orderAt("20"), orderAt("19")))).isEmpty();
        assertThat(kit.check(update(orderAt("20"), orderAt("20", "shop", OrderStatus.SHIPPED))))
                .isEmpty();
        assertThat(kit.check(update(orderAt("20"), orderAt("20.01")))).containsExactly(ERROR);
    }

    @Test
    void countsTheEarlierAcceptedOrdersOfTheSameRun() {
        List<Candidate<OrderInput>> orders = Stream.of("30", "11", "10", "0.01")
                .map(price -> Candidate.of(orderAt(price)))
                .toList();

        assertThat(kit.checkAll(orders)).containsExactly(List.of(), List.of(ERROR), List.of(), List.of(ERROR));
    }

    @Test
    void freesTheCreditOfOrdersThatTheSameRunCancelsOrMovesAway() {
        assertThat(kit.checkAll(List.of(
                        update(orderAt("20"), orderAt("20", "SHOP", OrderStatus.CANCELLED)),
                        update(orderAt("30"), orderAt("30", "OTHER", OrderStatus.CONFIRMED)),
                        Candidate.of(orderAt("90.01")),
                        Candidate.of(orderAt("90")))))
                .containsExactly(List.of(), List.of(), List.of(ERROR), List.of());
    }

    @Test
    void onlyWarnsInHistory() {
        kit.fact(HISTORY);

        assertThat(kit.check(orderAt("41"))).containsExactly(ERROR + " (warning)");
    }
}
