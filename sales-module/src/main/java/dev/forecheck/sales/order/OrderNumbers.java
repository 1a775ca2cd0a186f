package dev.forecheck.sales.order;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.EntityLookup;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** The orders that have these numbers, without their lines: a file may name thousands of long orders. */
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
