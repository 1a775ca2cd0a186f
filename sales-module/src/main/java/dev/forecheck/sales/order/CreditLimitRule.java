package dev.forecheck.sales.order;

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
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Refuses an order that would raise what a customer owes above their credit limit. This rule provides the helpful error
 * message. Under concurrent writes, the limit is enforced by the database trigger that maintains
 * {@link Customer#exposure}.
 */
@Singleton
public class CreditLimitRule implements AsyncValidator<OrderInput, CreditLimitRule.Ledger> {

    /**
     * Holds the customers of one validation run and running totals for them, so that the orders of an import count
     * against the limit together.
     *
     * @param added what the orders accepted so far add to each customer's exposure, by {@link Keys#fold folded} code
     */
    public record Ledger(Found<String, Customer> customers, Map<String, BigDecimal> added) {}

    @Override
    public Uni<Ledger> preload(List<OrderInput> orders, Lookups lookups) {
        return Uni.combine()
                .all()
                .unis(
                        lookups.loadEntities(Customer.class, orders, OrderInput::customer),
                        Pricing.preload(orders, lookups))
                .with((customers, products) -> new Ledger(customers, new HashMap<>()));
    }

    @Override
    public void check(OrderInput order, Ledger ledger, Violations violations) {
        Customer customer = ledger.customers().get(order.customer());
        if (customer == null) {
            return;
        }

        String code = Keys.fold(customer.code);
        BigDecimal owed = isOwed(order) ? Pricing.of(order, violations).totalOfValidLines(violations) : BigDecimal.ZERO;
        Optional<OrderInput> stored = violations.stored(OrderInput.class);
        String formerCode = stored.map(OrderInput::customer).map(Keys::fold).orElse(code);
        BigDecimal formerlyOwed = stored.filter(CreditLimitRule::isOwed)
                .map(old -> Pricing.of(old, violations).total())
                .orElse(BigDecimal.ZERO);
        violations.whenAccepted(() -> {
            ledger.added().merge(code, owed, BigDecimal::add);
            ledger.added().merge(formerCode, formerlyOwed.negate(), BigDecimal::add);
        });

        BigDecimal alreadyCounted = formerCode.equals(code) ? formerlyOwed : BigDecimal.ZERO;
        BigDecimal limit = customer.creditLimit;
        if (limit == null || owed.compareTo(alreadyCounted) <= 0) {
            return;
        }
        BigDecimal exposure = customer.exposure
                .add(ledger.added().getOrDefault(code, BigDecimal.ZERO))
                .subtract(alreadyCounted);
        BigDecimal excess = exposure.add(owed).subtract(limit);
        if (excess.signum() > 0) {
            violations.add(
                    Write.forgivenInHistory(
                            Violation.error("credit_limit")
                                    .param("limit", limit)
                                    .param("exposure", exposure)
                                    .param("total", owed)
                                    .param("excess", excess),
                            violations),
                    "customer");
        }
    }

    private static boolean isOwed(OrderInput order) {
        OrderStatus status = order.status();
        return status != null && status.isOwed();
    }
}
