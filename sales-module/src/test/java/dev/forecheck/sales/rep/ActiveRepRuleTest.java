package dev.forecheck.sales.rep;

import static dev.forecheck.sales.SalesFixtures.HISTORY;
import static dev.forecheck.sales.SalesFixtures.customer;
import static dev.forecheck.sales.SalesFixtures.messages;
import static dev.forecheck.sales.SalesFixtures.order;
import static dev.forecheck.sales.SalesFixtures.orderKitOf;
import static dev.forecheck.sales.SalesFixtures.update;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.sales.order.OrderInput;
import dev.forecheck.validation.Candidate;
import dev.forecheck.validation.ValidationKit;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ActiveRepRuleTest {
    private static final String ERROR = "/salesRep inactive";
    private static final String WARNING = ERROR + " (warning)";

    private final ValidationKit kit = orderKitOf(new ActiveRepRule())
            .with(
                    SalesReps.class,
                    Map.of(
                            "HERE",
                            new SalesRep("HERE", true),
                            "GONE",
                            new SalesRep("GONE", false),
                            "SOON",
                            new SalesRep("SOON", true, false)));

    @Test
    void acceptsAnActiveRepOrNone() {
        assertThat(kit.check(orderBy("HERE"))).isEmpty();
        assertThat(kit.check(order("{}"))).isEmpty();
    }

    @Test
    void refusesARepWhoHasLeftOnAnOrderOrACustomer() {
        assertThat(kit.check(orderBy("GONE"))).containsExactly(ERROR);
        assertThat(kit.check(customer("{code: 'NEW', salesRep: 'GONE'}"))).containsExactly(ERROR);
        assertThat(messages(kit, Candidate.of(orderBy("gone"))))
                .containsExactly("The sales rep GONE is no longer active.");
    }

    @Test
    void warnsOfARepWhoHasNotStarted() {
        assertThat(kit.check(orderBy("SOON"))).containsExactly(WARNING);
        assertThat(messages(kit, Candidate.of(orderBy("SOON"))))
                .containsExactly("The sales rep SOON has not started yet.");
    }

    @Test
    void leavesAnUnknownRepToItsConstraint() {
        assertThat(kit.check(orderBy("NOBODY"))).containsExactly("/salesRep not_found");
    }

    @Test
    void looksUpTheRepOfAnUpdateOnlyIfItChanges() {
        assertThat(kit.check(update(orderBy("HERE"), orderBy("GONE")))).containsExactly(ERROR);
        assertThat(kit.check(update(orderBy("GONE"), orderBy("gone")))).isEmpty();
        assertThat(kit.calls(SalesReps.class)).isZero();
    }

    @Test
    void onlyWarnsInHistory() {
        kit.fact(HISTORY);

        assertThat(kit.check(orderBy("GONE"))).containsExactly(WARNING);
    }

    private static OrderInput orderBy(String rep) {
        return order("{salesRep: '%s'}", rep);
    }
}
