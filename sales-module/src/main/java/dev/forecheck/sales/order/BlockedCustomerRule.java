package dev.forecheck.sales.order;

import dev.forecheck.platform.resource.Write;
import dev.forecheck.sales.customer.Customer;
import dev.forecheck.sales.customer.CustomersByCode;
import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.Found;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Lookups;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** A blocked customer gets no new order and no draft confirmed. Existing orders can still be edited and finished. */
@Singleton
public class BlockedCustomerRule implements AsyncValidator<OrderInput, Found<String, Customer>> {

    @Override
    public Uni<Found<String, Customer>> preload(List<OrderInput> orders, Lookups lookups) {
        return lookups.load(CustomersByCode.class, orders, OrderInput::customer);
    }

    @Override
    public void check(OrderInput order, Found<String, Customer> customers, Violations violations) {
        Customer customer = customers.get(order.customer());
        boolean kept = violations
                .stored(OrderInput.class)
                .filter(stored -> Keys.same(stored.customer(), order.customer()))
                .isPresent();
        if (customer != null && customer.blocked && (!kept || Write.commits(violations))) {
            violations.add(
                    Write.forgivenInHistory(Violation.error("blocked").param("value", customer.code), violations),
                    "customer");
        }
    }
}
