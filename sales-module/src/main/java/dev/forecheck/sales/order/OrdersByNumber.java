package dev.forecheck.sales.order;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.EntityLookup;
import jakarta.inject.Singleton;

/**
 * Answers the rules on {@link Order} that it matches, and names them in messages and metrics.
 *
 * @deprecated Write {@code entity = Order.class} in an annotation, or call {@code loadEntities} in a validator.
 */
@Deprecated
@Singleton
public class OrdersByNumber extends EntityLookup<String, Order> {
    OrdersByNumber(Contexts contexts) {
        super(contexts, Order.class);
    }
}
