package dev.forecheck.sales.order;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.EntityLookup;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Answers the {@code @Unique} on an order's number without loading lines, and names that rule in messages and metrics. */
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
