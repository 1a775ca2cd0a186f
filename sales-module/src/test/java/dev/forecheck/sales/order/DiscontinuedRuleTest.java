package dev.forecheck.sales.order;

import static dev.forecheck.sales.SalesFixtures.CONFIRM;
import static dev.forecheck.sales.SalesFixtures.HISTORY;
import static dev.forecheck.sales.SalesFixtures.line;
import static dev.forecheck.sales.SalesFixtures.messages;
import static dev.forecheck.sales.SalesFixtures.order;
import static dev.forecheck.sales.SalesFixtures.orderKitOf;
import static dev.forecheck.sales.SalesFixtures.orderWith;
import static dev.forecheck.sales.SalesFixtures.storedProduct;
import static dev.forecheck.sales.SalesFixtures.update;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.sales.product.Product;
import dev.forecheck.validation.Candidate;
import dev.forecheck.validation.ValidationKit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DiscontinuedRuleTest {
    private static final String ERROR = "/lines/0/product discontinued";

    private final Product old = storedProduct("OLD", "10");
    private final ValidationKit kit = orderKitOf(new DiscontinuedRule()).storing(old);

    DiscontinuedRuleTest() {
        old.discontinued = true;
    }

    @Test
    void refusesOnlyTheLinesWithADiscontinuedProduct() {
        OrderInput order = orderWith(line("TEA", 1, null), line("old", 1, null));

        assertThat(kit.check(order)).containsExactly("/lines/1/product discontinued");
        assertThat(messages(kit, Candidate.of(order))).containsExactly("The product OLD is discontinued.");
    }

    @Test
    void refusesToAddTheProductToAStoredOrder() {
        assertThat(kit.check(update(order("{}"), orderOfOld(1)))).containsExactly(ERROR);
    }

    @Test
    void letsTheStoredQuantityStayOrShrinkButNotGrow() {
        assertThat(kit.check(update(orderOfOld(5), orderOfOld(4)))).isEmpty();
        assertThat(kit.check(update(orderOfOld(5), orderOfOld(5)))).isEmpty();
        assertThat(kit.check(update(orderOfOld(5), orderOfOld(6)))).containsExactly(ERROR);
        assertThat(messages(kit, update(orderOfOld(5), orderOfOld(6))))
                .containsExactly("The product OLD is discontinued, so the order cannot hold more than 5.");
    }

    @Test
    void addsUpTheLinesOfOneProduct() {
        assertThat(kit.check(update(orderOfOld(2, 3), orderOfOld(5)))).isEmpty();
        assertThat(kit.check(update(orderOfOld(5), orderOfOld(3, 3)))).containsExactly("/lines/1/product discontinued");
    }

    @Test
    void countsAnInvalidQuantityAsZero() {
        assertThat(kit.check(update(orderOfOld(5), orderOfOld(-1, 6))))
                .containsExactly("/lines/0/quantity range", "/lines/1/product discontinued");
        assertThat(kit.check(update(orderOfOld(5), orderOfOld(null, 5)))).containsExactly("/lines/0/quantity required");
    }

    @Test
    void leavesMissingLinesAndUnknownProductsToTheirConstraints() {
        assertThat(kit.check(orderWith("null", line("COFFEE", 1, null))))
                .containsExactly("/lines/0 required", "/lines/1/product not_found");
        assertThat(kit.check(order("{lines: null}"))).containsExactly("/lines required");
    }

    @Test
    void refusesToConfirmAnOrderWithTheProduct() {
        kit.fact(CONFIRM);

        assertThat(kit.check(update(orderOfOld(5), orderOfOld(5)))).containsExactly(ERROR);
    }

    @Test
    void onlyWarnsInHistory() {
        kit.fact(HISTORY);

        assertThat(kit.check(orderOfOld(1))).containsExactly(ERROR + " (warning)");
        assertThat(kit.check(update(orderOfOld(1), orderOfOld(2)))).containsExactly(ERROR + " (warning)");
    }

    private static OrderInput orderOfOld(Integer... quantities) {
        return orderWith(Stream.of(quantities)
                .map(quantity -> line("OLD", quantity, "10"))
                .toArray(String[]::new));
    }
}
