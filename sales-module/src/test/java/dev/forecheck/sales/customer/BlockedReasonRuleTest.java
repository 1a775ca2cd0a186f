package dev.forecheck.sales.customer;

import static dev.forecheck.sales.SalesFixtures.customer;
import static dev.forecheck.sales.SalesFixtures.kitOf;
import static dev.forecheck.sales.SalesFixtures.messages;
import static dev.forecheck.sales.SalesFixtures.update;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.validation.Candidate;
import dev.forecheck.validation.ValidationKit;
import org.junit.jupiter.api.Test;

class BlockedReasonRuleTest {
    private final ValidationKit kit = kitOf(new BlockedReasonRule());

    @Test
    void refusesAReasonForACustomerWhoIsNotBlocked() {
        CustomerInput input = customer("{blocked: false, blockedReason: 'Late'}");

        assertThat(kit.check(input)).containsExactly("/blocked required");
        assertThat(messages(kit, Candidate.of(input))).containsExactly("Only a blocked customer has a reason for it.");
    }

    @Test
    void acceptsAReasonWithABlockAndNoReasonWithoutOne() {
        assertThat(kit.check(customer("{blocked: true, blockedReason: 'Late'}")))
                .isEmpty();
        assertThat(kit.check(customer("{blocked: false}"))).isEmpty();
    }

    @Test
    void ignoresAnInputThatDoesNotSayWhetherItIsBlocked() {
        assertThat(kit.check(customer("{blockedReason: 'Late'}"))).isEmpty();
    }

    @Test
    void acceptsOnlyTheStoredReasonWhenABlockIsLifted() {
        CustomerInput stored = customer("{blocked: true, blockedReason: 'Late'}");

        assertThat(kit.check(update(stored, customer("{blocked: false, blockedReason: 'Late'}"))))
                .isEmpty();
        assertThat(kit.check(update(stored, customer("{blocked: false, blockedReason: 'Paid'}"))))
                .containsExactly("/blocked required");
    }
}
