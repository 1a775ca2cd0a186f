package dev.forecheck.sales.product;

import static dev.forecheck.sales.SalesFixtures.HISTORY;
import static dev.forecheck.sales.SalesFixtures.messages;
import static dev.forecheck.sales.SalesFixtures.update;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.validation.Candidate;
import dev.forecheck.validation.ValidationKit;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class ListPriceRuleTest {
    private static final String WARNING = "/unitPrice implausible (warning)";

    private final ValidationKit kit = ValidationKit.of(new ListPriceRule());

    @Test
    void warnsBelowHalfAndAboveTwiceTheStoredPrice() {
        assertThat(kit.check(change("10", "4.9999"))).containsExactly(WARNING);
        assertThat(kit.check(change("10", "5"))).isEmpty();
        assertThat(kit.check(change("10", "20"))).isEmpty();
        assertThat(kit.check(change("10", "20.0001"))).containsExactly(WARNING);
    }

    @Test
    void showsTheStoredPriceWithAtLeastTwoDecimals() {
        assertThat(messages(kit, change("10.0000", "100")))
                .containsExactly("This is far from the list price of 10.00.");
        assertThat(messages(kit, change("0.1250", "100"))).containsExactly("This is far from the list price of 0.125.");
    }

    @Test
    void acceptsAnyFirstPrice() {
        assertThat(kit.check(product("1000"))).isEmpty();
        assertThat(kit.check(change("0", "1000"))).isEmpty();
    }

    @Test
    void leavesAMissingPriceToItsConstraint() {
        assertThat(kit.check(change("10", null))).containsExactly("/unitPrice required");
    }

    @Test
    void acceptsAnyCorrectionInHistory() {
        kit.fact(HISTORY);

        assertThat(kit.check(change("10", "1000"))).isEmpty();
    }

    private static Candidate<ProductInput> change(String storedPrice, String price) {
        return update(product(storedPrice), product(price));
    }

    private static ProductInput product(String price) {
        return new ProductInput("TEA", "Tea", null, price == null ? null : new BigDecimal(price), false);
    }
}
