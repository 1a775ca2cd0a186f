package dev.forecheck.sales.order;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.EntityLookup;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/**
 * Finds orders by number for the {@code @Unique} on {@link OrderInput#number}, without the cost of loading their lines.
 * The name of this class appears in that rule's message key and metric labels.
 */
@Singleton
class OrderNumbers extends EntityLookup<String, Order> {
    OrderNumbers(Contexts contexts) {
        super(contexts, Order.class);
    }

    @Override
    protected Optional<List<String>> fields() {
        return Optional.of(List.of("number"));
    }
}
