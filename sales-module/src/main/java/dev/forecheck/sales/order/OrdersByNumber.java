package dev.forecheck.sales.order;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.EntityLookup;
import jakarta.inject.Singleton;

/**
 * Finds orders by number. The platform also uses this bean for rules that search {@link Order} in the same way without
 * naming a lookup class, so its name appears in their message keys and metric labels.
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
