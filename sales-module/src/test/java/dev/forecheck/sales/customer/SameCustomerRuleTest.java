package dev.forecheck.sales.customer;

import static dev.forecheck.sales.SalesFixtures.customer;
import static dev.forecheck.sales.SalesFixtures.kitOf;
import static dev.forecheck.sales.SalesFixtures.messages;
import static dev.forecheck.sales.SalesFixtures.update;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.validation.Candidate;
import dev.forecheck.validation.Key;
import dev.forecheck.validation.ValidationKit;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SameCustomerRuleTest {
    private static final String WARNING = "/name possible_duplicate (warning)";

    private final ValidationKit kit = kitOf(new SameCustomerRule())
            .with(SameCustomerRule.CustomersByName.class, Map.of(Key.of("Shop", "DE"), List.of("FIRST")));

    @Test
    void warnsOfTheSameNameInTheSameCountryHoweverThatIsSpelled() {
        assertThat(kit.check(customer("{}"))).containsExactly(WARNING);
        assertThat(messages(kit, Candidate.of(customer("{country: 'Germany'}"))))
                .containsExactly("The customer FIRST has the same name and country.");
    }

    @Test
    void acceptsAnotherNameOrCountry() {
        assertThat(kit.check(customer("{name: 'Store'}"))).isEmpty();
        assertThat(kit.check(customer("{country: 'FR'}"))).isEmpty();
    }

    @Test
    void doesNotTakeACustomerForItsOwnDuplicate() {
        assertThat(kit.check(update(customer("{code: 'first', name: 'SHOP'}"), customer("{code: 'first'}"))))
                .isEmpty();
    }

    @Test
    void checksAnUpdateOnlyIfTheNameOrCountryChanges() {
        assertThat(kit.check(update(customer("{name: 'Store'}"), customer("{}"))))
                .containsExactly(WARNING);
        assertThat(kit.check(update(customer("{country: 'FR'}"), customer("{}"))))
                .containsExactly(WARNING);
        assertThat(kit.check(update(customer("{}"), customer("{city: 'Bonn'}"))))
                .isEmpty();
        assertThat(kit.calls(SameCustomerRule.CustomersByName.class)).isZero();
    }

    @Test
    void findsAnEarlierAcceptedCustomerOfTheSameRun() {
        assertThat(kit.checkAll(List.of(
                        Candidate.of(customer("{code: 'A', name: 'Store', creditLimit: -1}")),
                        Candidate.of(customer("{code: 'B', name: 'Store'}")),
                        Candidate.of(customer("{code: 'C', name: 'Store'}")))))
                .containsExactly(List.of("/creditLimit range"), List.of(), List.of(WARNING));
    }

    @Test
    void leavesMissingAndUnknownValuesToTheirConstraints() {
        assertThat(kit.check(customer("{code: null}"))).containsExactly("/code required");
        assertThat(kit.check(customer("{name: null}"))).containsExactly("/name required");
        assertThat(kit.check(customer("{country: 'Atlantis'}"))).containsExactly("/country not_found");
    }
}
