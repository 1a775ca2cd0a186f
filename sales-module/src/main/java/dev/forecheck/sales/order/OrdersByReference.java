package dev.forecheck.sales.order;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.EntityLookup;
import dev.forecheck.validation.Key;
import jakarta.inject.Singleton;

@Singleton
public class OrdersByReference extends EntityLookup<Key, Order> {
    OrdersByReference(Contexts contexts) {
        super(contexts, Order.class, "customerReference", "customer");
    }
}
