package dev.forecheck.sales.order;

import static java.util.Objects.requireNonNull;

import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.Found;
import dev.forecheck.validation.Key;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Lookups;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/**
 * Refuses to reopen a cancelled order if another order of the customer has taken its {@code customerReference} in the
 * meantime. {@code @Unique} misses this case, because it skips values that an update leaves unchanged.
 */
@Singleton
class ReopenedReferenceRule implements AsyncValidator<OrderInput, Found<Key, Order>> {

    @Override
    public Uni<Found<Key, Order>> preload(List<OrderInput> orders, Lookups lookups) {
        return lookups.load(
                OrdersByReference.class,
                orders.stream()
                        .flatMap(order -> reopenedReference(order, lookups.stored(order)).stream())
                        .toList());
    }

    @Override
    public void check(OrderInput order, Found<Key, Order> ordersByReference, Violations violations) {
        reopenedReference(order, violations.stored(OrderInput.class))
                .filter(key -> ordersByReference.get(key) != null)
                .ifPresent(key -> violations.add(
                        Violation.error("not_unique")
                                .variant("OrdersByReference")
                                .param("value", requireNonNull(order.customerReference())),
                        "customerReference"));
    }

    private static Optional<Key> reopenedReference(OrderInput order, Optional<OrderInput> stored) {
        return stored.filter(old -> old.status() == OrderStatus.CANCELLED
                        && !order.activeGroups().isEmpty())
                .filter(old -> Keys.same(old.customerReference(), order.customerReference())
                        && Keys.same(old.customer(), order.customer()))
                .map(old -> Key.of(old.customerReference(), old.customer()));
    }
}
