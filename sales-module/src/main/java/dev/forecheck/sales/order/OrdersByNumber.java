package dev.forecheck.sales.order;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.EntityLookup;
import jakarta.inject.Singleton;

@Singleton
public class OrdersByNumber extends EntityLookup<String, Order> {
    OrdersByNumber(Contexts contexts) {
        super(contexts, Order.class);
    }
}
