package dev.forecheck.sales.order;

import static dev.forecheck.sales.SalesFixtures.messages;
import static dev.forecheck.sales.SalesFixtures.order;
import static dev.forecheck.sales.SalesFixtures.orderKitOf;
import static dev.forecheck.sales.SalesFixtures.update;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.validation.Key;
import dev.forecheck.validation.ValidationKit;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReopenedReferenceRuleTest {
    private static final String ERROR = "/customerReference not_unique";

    private final ValidationKit kit = orderKitOf(new ReopenedReferenceRule())
            .with(OrdersByReference.class, Map.of(Key.of("TAKEN", "SHOP"), new Order()));

    @Test
    void refusesToReopenAnOrderWhoseReferenceWasTaken() {
        assertThat(kit.check(update(cancelled("TAKEN"), confirmed("taken")))).containsExactly(ERROR);
        assertThat(messages(kit, update(cancelled("TAKEN"), confirmed("TAKEN"))))
                .containsExactly("This customer has another order with the reference TAKEN.");
    }

    @Test
    void reopensAnOrderWhoseReferenceIsFreeOrMissing() {
        assertThat(kit.check(update(cancelled("FREE"), confirmed("FREE")))).isEmpty();
        assertThat(kit.check(update(order("{status: 'CANCELLED'}"), order("{}"))))
                .isEmpty();
    }

    @Test
    void reopensAnOrderUnderAnotherReferenceOrCustomer() {
        assertThat(kit.check(update(cancelled("TAKEN"), confirmed("FREE")))).isEmpty();
        assertThat(kit.check(update(cancelled("TAKEN"), order("{customerReference: 'TAKEN', customer: 'OTHER'}"))))
                .isEmpty();
    }

    @Test
    void ignoresAnOrderThatIsNotBeingReopened() {
        assertThat(kit.check(update(cancelled("TAKEN"), cancelled("TAKEN")))).isEmpty();
        assertThat(kit.check(update(confirmed("TAKEN"), confirmed("TAKEN")))).isEmpty();
        assertThat(kit.calls(OrdersByReference.class)).isZero();
    }

    @Test
    void doesNotRepeatTheErrorOfTheUniqueConstraint() {
        assertThat(kit.check(confirmed("TAKEN"))).containsExactly(ERROR);
        assertThat(kit.check(update(cancelled("FREE"), confirmed("TAKEN")))).containsExactly(ERROR);
    }

    private static OrderInput cancelled(String reference) {
        return order("{customerReference: '%s', status: 'CANCELLED'}", reference);
    }

    private static OrderInput confirmed(String reference) {
        return order("{customerReference: '%s'}", reference);
    }
}
