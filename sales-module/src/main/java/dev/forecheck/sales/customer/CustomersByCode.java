package dev.forecheck.sales.customer;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.SuggestingEntityLookup;
import jakarta.inject.Singleton;

/**
 * Finds customers by code. The platform also uses this bean for rules that search {@link Customer} in the same way
 * without naming a lookup class, so its name appears in their message keys and metric labels.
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
