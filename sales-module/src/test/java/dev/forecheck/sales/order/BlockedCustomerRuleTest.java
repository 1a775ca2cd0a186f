package dev.forecheck.sales.order;

import static dev.forecheck.sales.SalesFixtures.CONFIRM;
import static dev.forecheck.sales.SalesFixtures.HISTORY;
import static dev.forecheck.sales.SalesFixtures.SHIP;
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
import org.junit.jupiter.api.Test;

class BlockedCustomerRuleTest {
    private static final String ERROR = "/customer blocked";
    private static final String WARNING = ERROR + " (warning)";

    private final Customer shop = storedCustomer("SHOP");
    private final ValidationKit kit =
            kitOf(new BlockedCustomerRule(), shop, storedCustomer("OTHER"), storedProduct("TEA", "10"));

    BlockedCustomerRuleTest() {
        shop.blocked = true;
    }

    @Test
    void refusesANewOrderOfABlockedCustomerOnly() {
        assertThat(kit.check(order("{}"))).containsExactly(ERROR);
        assertThat(messages(kit, Candidate.of(order("{customer: 'shop'}"))))
                .containsExactly("The customer SHOP is blocked.");
        assertThat(kit.check(order("{customer: 'OTHER'}"))).isEmpty();
        assertThat(kit.check(order("{customer: 'NOBODY'}"))).containsExactly("/customer not_found");
    }

    @Test
    void refusesToMoveAnOrderToABlockedCustomer() {
        assertThat(kit.check(update(order("{customer: 'OTHER'}"), order("{}")))).containsExactly(ERROR);
        assertThat(kit.check(update(order("{}"), order("{customer: 'OTHER'}")))).isEmpty();
    }

    @Test
    void letsAStoredOrderStayOrShrinkButNotGrow() {
        assertThat(kit.check(update(orderAt("10"), orderAt("9.99")))).isEmpty();
        assertThat(kit.check(update(orderAt("10"), orderAt("10", "shop", OrderStatus.CONFIRMED))))
                .isEmpty();
        assertThat(kit.check(update(orderAt("10"), orderAt("10.01")))).containsExactly(ERROR);
        assertThat(messages(kit, update(orderAt("10"), orderAt("10.01"))))
                .containsExactly("The customer SHOP is blocked, so this order cannot grow.");
    }

    @Test
    void usesTheListPriceForALineWithoutAPrice() {
        assertThat(kit.check(update(orderAt("10"), orderWith(line("TEA", 1, null)))))
                .isEmpty();
        assertThat(kit.check(update(orderAt("10"), orderWith(line("TEA", 2, null)))))
                .containsExactly(ERROR);
    }

    @Test
    void doesNotCountALineThatFailedAConstraint() {
        assertThat(kit.check(update(orderAt("10"), orderAt("20.00001")))).containsExactly("/lines/0/unitPrice range");
    }

    @Test
    void refusesToConfirmADraft() {
        kit.fact(CONFIRM);

        assertThat(kit.check(update(order("{status: 'DRAFT'}"), order("{}")))).containsExactly(ERROR);
    }

    @Test
    void warnsWhenAnOrderIsShipped() {
        kit.fact(SHIP);

        assertThat(kit.check(update(order("{}"), order("{status: 'SHIPPED'}")))).containsExactly(WARNING);
    }

    @Test
    void onlyWarnsInHistory() {
        kit.fact(HISTORY);

        assertThat(kit.check(order("{}"))).containsExactly(WARNING);
        assertThat(kit.check(update(orderAt("10"), orderAt("11")))).containsExactly(WARNING);
    }
}
