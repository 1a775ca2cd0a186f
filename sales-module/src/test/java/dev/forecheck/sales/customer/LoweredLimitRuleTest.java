package dev.forecheck.sales.customer;

import static dev.forecheck.sales.SalesFixtures.customer;
import static dev.forecheck.sales.SalesFixtures.kitOf;
import static dev.forecheck.sales.SalesFixtures.messages;
import static dev.forecheck.sales.SalesFixtures.storedCustomer;
import static dev.forecheck.sales.SalesFixtures.update;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.validation.Candidate;
import dev.forecheck.validation.ValidationKit;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class LoweredLimitRuleTest {
    private static final String WARNING = "/creditLimit credit_limit (warning)";

    private final Customer shop = storedCustomer("SHOP");
    private final ValidationKit kit = kitOf(new LoweredLimitRule(), shop);

    LoweredLimitRuleTest() {
        shop.exposure = new BigDecimal("100");
    }

    @Test
    void warnsWhenTheLimitFallsBelowTheExposure() {
        assertThat(kit.check(change("200", "100"))).isEmpty();
        assertThat(kit.check(change("200", "99.99"))).containsExactly(WARNING);
        assertThat(messages(kit, change("200", "70")))
                .containsExactly("The open orders sum to 100, which is 30 above this limit.");
    }

    @Test
    void countsAFirstLimitAsLowered() {
        assertThat(kit.check(change(null, "99"))).containsExactly(WARNING);
    }

    @Test
    void acceptsALimitThatIsKeptRaisedOrRemoved() {
        assertThat(kit.check(change("50", "50.00"))).isEmpty();
        assertThat(kit.check(change("50", "60"))).isEmpty();
        assertThat(kit.check(change("50", null))).isEmpty();
    }

    @Test
    void ignoresACustomerWhoIsNotStored() {
        CustomerInput unknown = customer("{code: 'NEW', creditLimit: 0}");

        assertThat(kit.check(unknown)).isEmpty();
        assertThat(kit.check(update(customer("{code: 'NEW'}"), unknown))).isEmpty();
    }

    private static Candidate<CustomerInput> change(String storedLimit, String limit) {
        return update(customer("{creditLimit: %s}", storedLimit), customer("{creditLimit: %s}", limit));
    }
}
