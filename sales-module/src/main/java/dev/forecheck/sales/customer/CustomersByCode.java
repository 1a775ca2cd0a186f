package dev.forecheck.sales.customer;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.SuggestingEntityLookup;
import jakarta.inject.Singleton;

/**
 * Answers the rules on {@link Customer} that it matches, and names them in messages and metrics.
 *
 * @deprecated Write {@code entity = Customer.class} in an annotation, or call {@code loadEntities} in a validator.
 */
@Deprecated
@Singleton
public class CustomersByCode extends SuggestingEntityLookup<Customer> {
    CustomersByCode(Contexts contexts) {
        super(contexts, Customer.class);
    }
}
