package dev.forecheck.sales.order;

import dev.forecheck.platform.resource.Edits;
import dev.forecheck.platform.resource.Write;
import dev.forecheck.sales.customer.Customer;
import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.Found;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Lookups;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/**
 * Refuses to give a blocked customer a new order, to raise the total of one of their orders, or to confirm one of their
 * drafts. Their existing orders can still be reduced and completed, although shipping one gives a warning.
 */
@Singleton
public class BlockedCustomerRule implements AsyncValidator<OrderInput, Found<String, Customer>> {

    @Override
    public Uni<Found<String, Customer>> preload(List<OrderInput> orders, Lookups lookups) {
        List<OrderInput> edited = orders.stream()
                .filter(order -> lookups.stored(order).isPresent())
                .toList();
        Uni<Found<String, Customer>> customers = lookups.loadEntities(Customer.class, orders, OrderInput::customer);
        return edited.isEmpty() ? customers : customers.call(() -> Pricing.preload(edited, lookups));
    }

    @Override
    public void check(OrderInput order, Found<String, Customer> customers, Violations violations) {
        Customer customer = customers.get(order.customer());
        if (customer != null && customer.blocked) {
            Violation blocked = Violation.error("blocked").param("value", customer.code);
            OrderInput stored = violations
                    .stored(OrderInput.class)
                    .filter(old -> Keys.same(old.customer(), order.customer()))
                    .orElse(null);
            if (stored == null || Write.commits(violations)) {
                violations.add(Write.forgivenInHistory(blocked, violations), "customer");
            } else if (Pricing.of(order, violations)
                            .totalOfValidLines(violations)
                            .compareTo(Pricing.of(stored, violations).total())
                    > 0) {
                violations.add(Write.forgivenInHistory(blocked.variant("raised"), violations), "customer");
            } else if (Write.takes("ship", violations) || (Edits.isReview(violations) && order.open())) {
                violations.add(blocked.asWarning(), "customer");
            }
        }
    }
}
