package dev.forecheck.sales.order;

import static dev.forecheck.sales.SalesFixtures.HISTORY;
import static dev.forecheck.sales.SalesFixtures.line;
import static dev.forecheck.sales.SalesFixtures.messages;
import static dev.forecheck.sales.SalesFixtures.order;
import static dev.forecheck.sales.SalesFixtures.orderAt;
import static dev.forecheck.sales.SalesFixtures.orderKitOf;
import static dev.forecheck.sales.SalesFixtures.orderWith;
import static dev.forecheck.sales.SalesFixtures.storedProduct;
import static dev.forecheck.sales.SalesFixtures.update;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.validation.Candidate;
import dev.forecheck.validation.ValidationKit;
import org.junit.jupiter.api.Test;

class LinePriceRuleTest {
    private static final String WARNING = "/lines/0/unitPrice implausible (warning)";

    private final ValidationKit kit = orderKitOf(new LinePriceRule());

    @Test
    void warnsBelowHalfAndAboveTwiceTheListPrice() {
        assertThat(kit.check(orderAt("4.99"))).containsExactly(WARNING);
        assertThat(kit.check(orderAt("5"))).isEmpty();
        assertThat(kit.check(orderAt("20"))).isEmpty();
        assertThat(kit.check(orderAt("20.01"))).containsExactly(WARNING);
        assertThat(messages(kit, Candidate.of(orderAt("100"))))
                .containsExactly("This is far from the list price of 10.00.");
    }

    @Test
    void skipsLinesThatHaveNothingToCompare() {
        kit.storing(storedProduct("SAMPLE", "0"));

        assertThat(kit.check(orderWith(line("TEA", 1, null), line("SAMPLE", 1, "100"), line("TEA", 1, "100"))))
                .containsExactly("/lines/2/unitPrice implausible (warning)");
        assertThat(kit.check(orderWith("null", line("COFFEE", 1, "100"))))
                .containsExactly("/lines/0 required", "/lines/1/product not_found");
    }

    @Test
    void checksAnUpdateOnlyWhereThePriceOrProductIsNew() {
        assertThat(kit.check(update(orderAt("100"), orderWith(line("tea", 2, "100")))))
                .isEmpty();
        assertThat(kit.check(update(orderAt("100"), orderAt("101")))).containsExactly(WARNING);
        assertThat(kit.check(update(orderWith(line("GOLD", 1, "100")), orderAt("100"))))
                .containsExactly(WARNING);
    }

    @Test
    void checksOnlyOpenOrders() {
        assertThat(kit.check(orderAt("100", "SHOP", OrderStatus.DRAFT))).containsExactly(WARNING);
        assertThat(kit.check(order("{status: null, lines: [%s]}", line("TEA", 1, "100"))))
                .containsExactly(WARNING);
        assertThat(kit.check(orderAt("100", "SHOP", OrderStatus.SHIPPED))).isEmpty();
        assertThat(kit.check(orderAt("100", "SHOP", OrderStatus.CANCELLED))).isEmpty();
    }

    @Test
    void acceptsAnyPriceInHistory() {
        kit.fact(HISTORY);

        assertThat(kit.check(orderAt("100"))).isEmpty();
    }
}
