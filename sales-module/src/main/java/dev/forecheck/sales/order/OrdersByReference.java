package dev.forecheck.sales.order;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.EntityLookup;
import dev.forecheck.validation.Key;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/**
 * Finds an order by its customer reference and its customer. Cancelled orders are left out, because their references
 * may be reused.
 */
@Singleton
public class OrdersByReference extends EntityLookup<Key, Order> {
    OrdersByReference(Contexts contexts) {
        super(contexts, Order.class, "customerReference", "customer");
    }

    @Override
    protected Optional<String> condition() {
        return Optional.of("r.status <> 'CANCELLED'");
    }

    @Override
    protected Optional<List<String>> fields() {
        return Optional.of(List.of("number"));
    }
}
