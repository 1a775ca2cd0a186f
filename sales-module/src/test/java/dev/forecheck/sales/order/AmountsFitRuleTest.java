package dev.forecheck.sales.order;

import static dev.forecheck.sales.SalesFixtures.line;
import static dev.forecheck.sales.SalesFixtures.messages;
import static dev.forecheck.sales.SalesFixtures.orderKitOf;
import static dev.forecheck.sales.SalesFixtures.orderWith;
import static dev.forecheck.sales.SalesFixtures.storedProduct;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.validation.Candidate;
import dev.forecheck.validation.ValidationKit;
import org.junit.jupiter.api.Test;

class AmountsFitRuleTest {
    private static final String MAX_PRICE = "99999999999999.9999";
    private static final String MAX_LINE = line("TEA", 100, MAX_PRICE);

    private final ValidationKit kit = orderKitOf(new AmountsFitRule());

    @Test
    void acceptsTheLargestAmountThatFits() {
        assertThat(kit.check(orderWith(MAX_LINE))).isEmpty();
    }

    @Test
    void reportsEachLineThatIsTooLargeByItself() {
        String oneCentTooLarge = line("TEA", 1_000_000, "10000000000");

        assertThat(kit.check(orderWith(oneCentTooLarge, MAX_LINE, oneCentTooLarge)))
                .containsExactly("/lines/0/quantity range", "/lines/2/quantity range");
    }

    @Test
    void reportsTheListWhenOnlyTheTotalIsTooLarge() {
        OrderInput order = orderWith(MAX_LINE, line("TEA", 1, "0.01"));

        assertThat(kit.check(order)).containsExactly("/lines range");
        assertThat(messages(kit, Candidate.of(order)))
                .containsExactly("The amount would be more than 9999999999999999.99.");
    }

    @Test
    void usesTheListPriceForALineWithoutAPrice() {
        kit.storing(storedProduct("GOLD", MAX_PRICE));

        assertThat(kit.check(orderWith(line("GOLD", 101, null)))).containsExactly("/lines/0/quantity range");
    }

    @Test
    void doesNotCountLinesThatFailedAConstraint() {
        assertThat(kit.check(orderWith(line("TEA", 1, "1e17")))).containsExactly("/lines/0/unitPrice range");
        assertThat(kit.check(orderWith(MAX_LINE, "{product: 'TEA', quantity: 1, discount: -1}")))
                .containsExactly("/lines/1/discount range");
        assertThat(kit.check(orderWith(MAX_LINE, line("TEA", null, "1"))))
                .containsExactly("/lines/1/quantity required");
    }
}
