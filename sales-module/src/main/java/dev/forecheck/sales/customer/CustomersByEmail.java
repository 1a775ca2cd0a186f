package dev.forecheck.sales.customer;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.EntityLookup;
import jakarta.inject.Singleton;

/**
 * Answers the rules on {@link Customer} that it matches, and names them in messages and metrics.
 *
 * @deprecated Write {@code entity = Customer.class} in an annotation.
 */
@Deprecated
@Singleton
public class CustomersByEmail extends EntityLookup<String, Customer> {
    CustomersByEmail(Contexts contexts) {
        super(contexts, Customer.class, "email");
    }
}
